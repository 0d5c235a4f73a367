{{- if .Values.test.enabled }}
{{- $problem := printf "%s-test" (include "drover.name" .) }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "drover.metadata" (dict "root" . "component" "test" "name" $problem) | nindent 2 }}
data:
  helm-test.gtsp: |
    {{- .Files.Get "files/test.gtsp" | nindent 4 }}
{{- range $pool := include "drover.pools" . | fromYaml }}
{{- $part := dict "root" $ "component" "test" "pool" $pool "name" (printf "%s-test" $pool.fullname)
  "args" (list "submit" "/problem/helm-test.gtsp" "--time-limit" "1s" "--json")
  "volumes" (list (dict "name" "problem" "configMap" (dict "name" $problem)))
  "mounts" (list (dict "name" "problem" "mountPath" "/problem" "readOnly" true)) }}
---
apiVersion: v1
kind: Pod
metadata:
  {{- include "drover.metadata" $part | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "drover.pod" $part | nindent 2 }}
  restartPolicy: Never
  activeDeadlineSeconds: 280
  containers:
    - {{ include "drover.container" $part | indent 6 | trim }}
{{- end }}
{{- end }}
