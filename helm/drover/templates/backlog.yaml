{{- /* KEDA cannot read a share group's lag, and a pool at zero has no worker to ask. */ -}}
{{- range $pool := include "drover.pools" . | fromYaml }}
{{- if $pool.hasBacklog }}
{{- $part := dict "root" $ "component" "backlog" "pool" $pool "name" (printf "%s-backlog" $pool.fullname)
  "args" (list "backlog" "--http-port" 8080) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
spec:
  replicas: 1
  selector:
    matchLabels:
      {{- include "drover.selector" $part | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "drover.labels" $part | nindent 8 }}
    spec:
      {{- include "drover.pod" $part | nindent 6 }}
      containers:
        - {{ include "drover.container" $part | indent 10 | trim }}
          ports:
            - name: http
              containerPort: 8080
          startupProbe:
            {{- include "drover.probe" (list "/live" 2 90) | nindent 12 }}
          livenessProbe:
            {{- include "drover.probe" (list "/live" 10 6) | nindent 12 }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
spec:
  selector:
    {{- include "drover.selector" $part | nindent 4 }}
  ports:
    - name: http
      port: 8080
      targetPort: http
{{- end }}
{{- end }}
