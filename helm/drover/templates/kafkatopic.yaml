{{- if eq .Values.topics.provider "strimzi" }}
{{- /* The same settings as `drover topics` gives; a test compares them. */}}
{{- $prefix := .Values.kafka.topicPrefix }}
{{- $many := .Values.topics.partitions }}
{{- $topics := dict
  (print $prefix "progress") (list $many (dict "retention.ms" "3600000" "segment.ms" "3600000"))
  (print $prefix "results") (list $many dict)
  (print $prefix "control") (list 1 dict)
  (print $prefix "dead-letter") (list 1 (dict "retention.ms" "2592000000" "max.message.bytes" "17825792"))
  (print $prefix "ledger") (list $many (dict "cleanup.policy" "compact,delete" "segment.ms" "3600000" "min.compaction.lag.ms" "600000")) }}
{{- range include "drover.pools" . | fromYaml }}
  {{- $_ := set $topics .requestTopic (list .partitions dict) }}
{{- end }}
{{- range $topic, $shape := $topics }}
{{- /* A topic's name may be one that Kubernetes refuses. */}}
{{- $name := ternary $topic (printf "%s-%s" (include "drover.name" $) (sha256sum $topic | trunc 10))
  (regexMatch "^[a-z0-9]+([.-][a-z0-9]+)*$" $topic) }}
---
apiVersion: {{ $.Values.strimzi.apiVersion }}
kind: KafkaTopic
metadata:
  {{- include "drover.metadata" (dict "root" $ "name" $name "namespace" $.Values.strimzi.namespace
    "labels" (dict "strimzi.io/cluster" $.Values.strimzi.cluster)) | nindent 2 }}
  annotations:
    {{- /* Strimzi deletes a topic with its resource, and with it the jobs and results. */}}
    helm.sh/resource-policy: keep
spec:
  topicName: {{ $topic | quote }}
  partitions: {{ first $shape }}
  {{- with $.Values.topics.replicationFactor }}
  replicas: {{ . }}
  {{- end }}
  config:
    {{- merge (last $shape) (dict "retention.ms" "604800000" "max.message.bytes" "16777216") | toYaml | nindent 4 }}
{{- end }}
{{- end }}
