{{- if eq .Values.topics.provider "hook" }}
{{- range $pool := include "drover.pools" . | fromYaml }}
{{- $args := list "topics" "--partitions" (int $.Values.topics.partitions) "--request-partitions" (int $pool.partitions) }}
{{- with $.Values.topics.replicationFactor }}
  {{- $args = concat $args (list "--replication-factor" (int .)) }}
{{- end }}
{{- $part := dict "root" $ "component" "topics" "pool" $pool "name" (printf "%s-topics" $pool.fullname) "args" $args }}
---
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec:
  backoffLimit: 3
  activeDeadlineSeconds: 280
  template:
    metadata:
      labels:
        {{- include "drover.labels" $part | nindent 8 }}
    spec:
      {{- include "drover.pod" $part | nindent 6 }}
      restartPolicy: Never
      containers:
        - {{ include "drover.container" $part | indent 10 | trim }}
{{- end }}
{{- end }}
