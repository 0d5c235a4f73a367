{{- if .Values.strimzi.user }}
{{- $prefix := .Values.kafka.topicPrefix }}
{{- /* A right is a list: the type, the name, the pattern type and the operations. Read and Write imply Describe. */}}
{{- $worker := list
  (list "topic" (print $prefix "progress") "literal" (list "Write"))
  (list "topic" (print $prefix "results") "literal" (list "Read" "Write"))
  (list "topic" (print $prefix "control") "literal" (list "Read"))
  (list "topic" (print $prefix "dead-letter") "literal" (list "Write"))
  (list "topic" (print $prefix "ledger") "literal" (list "Read" "Write")) }}
{{- $test := list
  (list "topic" (print $prefix "progress") "literal" (list "Read"))
  (list "topic" (print $prefix "results") "literal" (list "Read")) }}
{{- with .Values.topics.replyPrefix }}
  {{- $worker = append $worker (list "topic" . "prefix" (list "Read" "Write")) }}
{{- end }}
{{- range include "drover.pools" . | fromYaml }}
  {{- /* A share worker puts a record back before the broker's delivery limit, and configures its group. */}}
  {{- $sharing := eq .intake "share" }}
  {{- $worker = append $worker (list "topic" .requestTopic "literal" (ternary (list "Read" "Write") (list "Read") $sharing)) }}
  {{- $worker = append $worker (list "group" .group "literal" (ternary (list "Read" "DescribeConfigs" "AlterConfigs") (list "Read") $sharing)) }}
  {{- $test = append $test (list "topic" .requestTopic "literal" (list "Write")) }}
{{- end }}
{{- $users := dict (include "drover.name" .) $worker }}
{{- if .Values.test.enabled }}
  {{- $_ := set $users (printf "%s-test" (include "drover.name" .)) $test }}
{{- end }}
{{- range $name, $rights := $users }}
---
apiVersion: {{ $.Values.strimzi.apiVersion }}
kind: KafkaUser
metadata:
  {{- include "drover.metadata" (dict "root" $ "name" $name "labels" (dict "strimzi.io/cluster" $.Values.strimzi.cluster)) | nindent 2 }}
spec:
  authentication:
    type: {{ $.Values.strimzi.user }}
  authorization:
    type: simple
    acls:
      {{- range $rights }}
      - resource:
          type: {{ index . 0 }}
          name: {{ index . 1 | quote }}
          patternType: {{ index . 2 }}
        operations: {{ index . 3 | toJson }}
      {{- end }}
{{- end }}
{{- end }}
