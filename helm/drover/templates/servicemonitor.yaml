{{- if .Values.monitoring.serviceMonitor.enabled }}
{{- $part := dict "root" . "component" "worker" "name" (include "drover.name" .) }}
apiVersion: v1
kind: Service
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
spec:
  clusterIP: None
  selector:
    {{- include "drover.selector" $part | nindent 4 }}
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "drover.metadata" (set $part "labels" .Values.monitoring.labels) | nindent 2 }}
spec:
  selector:
    matchLabels:
      {{- include "drover.selector" $part | nindent 6 }}
  endpoints:
    - port: http
      path: /q/metrics
      interval: {{ .Values.monitoring.serviceMonitor.interval }}
      relabelings:
        - action: replace
          sourceLabels: [__meta_kubernetes_pod_label_drover_pool]
          targetLabel: pool
{{- end }}
