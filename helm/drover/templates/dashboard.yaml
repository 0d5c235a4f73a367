{{- if .Values.monitoring.dashboard.enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "drover.metadata" (dict "root" . "name" (printf "%s-dashboard" (include "drover.name" .))
    "labels" .Values.monitoring.dashboard.labels) | nindent 2 }}
data:
  drover.json: |
    {{- .Files.Get "files/dashboard.json" | nindent 4 }}
{{- end }}
