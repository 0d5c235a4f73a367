kafka:
  bootstrapServers: main-kafka-bootstrap.kafka.svc:9093
  topicPrefix: Solver_
  tls: {enabled: true, caSecret: main-cluster-ca-cert}
topics: {provider: strimzi}
strimzi: {cluster: main, user: tls, apiVersion: kafka.strimzi.io/v1beta2}
