{{- range $pool := include "drover.pools" . | fromYaml }}
{{- if $pool.disruptionBudget.enabled }}
{{- $part := dict "root" $ "component" "worker" "pool" $pool "name" $pool.fullname }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
spec:
  maxUnavailable: {{ $pool.disruptionBudget.maxUnavailable }}
  {{- /* While Kafka is away no worker is ready, and that should not hold up a node drain. */}}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "drover.selector" $part | nindent 6 }}
{{- end }}
{{- end }}
