# A Strimzi cluster named "main" in the namespace "kafka", with a TLS listener on 9093 that takes SCRAM-SHA-512, and
# simple authorization. Install into that namespace: the users' Secrets appear there.
kafka:
  bootstrapServers: main-kafka-bootstrap.kafka.svc:9093
  tls:
    enabled: true
    caSecret: main-cluster-ca-cert
topics:
  provider: strimzi
strimzi:
  cluster: main
  user: scram-sha-512

pools:
  # Takes drover.requests.
  default: {}
  # Takes drover.requests.quick. One worker stays up, so that no job waits for a pod to start.
  quick:
    intake: share
    config:
      drover.max-time-limit: 10s
    scaling:
      minReplicas: 1
      jobsPerWorker: 50

monitoring:
  serviceMonitor:
    enabled: true
  alerts:
    enabled: true
  dashboard:
    enabled: true
