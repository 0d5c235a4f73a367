# A hosted Kafka with public certificates, an API key and a schema registry. First:
#   kubectl create secret generic kafka-key --from-literal username=KEY --from-literal password=SECRET
#   kubectl create secret generic registry-key --from-literal credentials=KEY:SECRET
# The hook asks for topics that take 17 MiB records. Where the service allows less, create the topics yourself and set
# topics.provider to none.
kafka:
  bootstrapServers: broker.example.com:9092
  tls:
    enabled: true
  sasl:
    mechanism: PLAIN
    secret: kafka-key
schemaRegistry:
  url: https://schemas.example.com
  secret: registry-key
topics:
  replicationFactor: 3

poolDefaults:
  resources:
    limits:
      cpu: 4
      memory: 4Gi
