apiVersion: v2
name: drover
description: Kafka workers that solve generalised travelling salesman and multidimensional assignment problems
type: application
version: 0.1.0
appVersion: 0.1.0
keywords: [kafka, keda, optimisation, routing, assignment]
