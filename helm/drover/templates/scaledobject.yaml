{{- range $pool := include "drover.pools" . | fromYaml }}
{{- $scaling := $pool.scaling }}
{{- if eq $scaling.mode "keda" }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "drover.metadata" (dict "root" $ "pool" $pool "name" $pool.fullname) | nindent 2 }}
spec:
  scaleTargetRef:
    name: {{ $pool.fullname }}
  minReplicaCount: {{ $scaling.minReplicas }}
  maxReplicaCount: {{ $scaling.maxReplicas }}
  pollingInterval: {{ $scaling.pollingSeconds }}
  cooldownPeriod: {{ $scaling.cooldownSeconds }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ $scaling.cooldownSeconds }}
  triggers:
    {{- if $pool.hasBacklog }}
    - type: metrics-api
      metricType: AverageValue
      metadata:
        url: http://{{ $pool.fullname }}-backlog.{{ $.Release.Namespace }}.svc:8080/backlog
        valueLocation: backlog
        targetValue: {{ $scaling.jobsPerWorker | int | quote }}
        activationTargetValue: "0"
    {{- else }}
    - type: kafka
      metricType: AverageValue
      metadata:
        bootstrapServers: {{ $.Values.kafka.bootstrapServers | quote }}
        consumerGroup: {{ $pool.group | quote }}
        topic: {{ $pool.requestTopic | quote }}
        lagThreshold: {{ $scaling.jobsPerWorker | int | quote }}
        activationLagThreshold: "0"
        {{- /* Requests that were sent before the group's first commit have to wake the pool. */}}
        offsetResetPolicy: earliest
        scaleToZeroOnInvalidOffset: "false"
        allowIdleConsumers: "false"
        {{- /* A long job looks like stuck lag, and must keep its worker. */}}
        excludePersistentLag: "false"
      {{- if include "drover.secured" $ }}
      authenticationRef:
        name: {{ include "drover.name" $ }}
      {{- end }}
    {{- end }}
{{- end }}
{{- end }}
