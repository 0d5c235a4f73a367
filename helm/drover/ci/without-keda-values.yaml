kafka:
  bootstrapServers: kafka.kafka.svc:9092
topics: {provider: none}
test: {enabled: false}
logs: {json: false}
poolDefaults:
  scaling: {mode: hpa, minReplicas: 2}
pools:
  elastic:
    resources: {limits: {cpu: 3500m}}
  steady:
    intake: share
    spreadOver: []
    disruptionBudget: {enabled: false}
    scaling: {mode: fixed, replicas: 0}
