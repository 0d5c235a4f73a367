{{- $needed := false }}
{{- range include "drover.pools" . | fromYaml }}
  {{- $needed = or $needed (and (eq .scaling.mode "keda") (not .hasBacklog)) }}
{{- end }}
{{- if and $needed (include "drover.secured" .) }}
{{- $identity := include "drover.identity" (dict "root" .) | fromYaml }}
{{- $own := printf "%s-keda" (include "drover.name" .) }}
{{- $plain := dict "tls" (ternary "enable" "disable" .Values.kafka.tls.enabled) }}
{{- $references := dict }}
{{- with $identity.mechanism }}
  {{- $_ := set $plain "sasl" (get (dict "PLAIN" "plaintext" "SCRAM-SHA-256" "scram_sha256" "SCRAM-SHA-512" "scram_sha512") .) }}
  {{- $_ = set $references "username" (list $identity.secret $identity.usernameKey) }}
  {{- $_ = set $references "password" (list $identity.secret $identity.passwordKey) }}
{{- end }}
{{- with $identity.username }}
  {{- $_ := set $plain "username" . }}
{{- end }}
{{- with $identity.caSecret }}
  {{- $_ := set $references "ca" (list . $identity.caKey) }}
{{- end }}
{{- with $identity.clientSecret }}
  {{- $_ := set $references "cert" (list . $identity.clientCertificateKey) }}
  {{- $_ = set $references "key" (list . $identity.clientPrivateKeyKey) }}
{{- end }}
{{- range keys $plain }}
  {{- $_ := set $references . (list $own .) }}
{{- end }}
{{- /* Nothing in it is secret, but not every KEDA version reads these from a trigger's metadata. */}}
apiVersion: v1
kind: Secret
metadata:
  {{- include "drover.metadata" (dict "root" . "name" $own) | nindent 2 }}
stringData:
  {{- toYaml $plain | nindent 2 }}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "drover.metadata" (dict "root" . "name" (include "drover.name" .)) | nindent 2 }}
spec:
  secretTargetRef:
    {{- range $parameter, $source := $references }}
    - parameter: {{ $parameter }}
      name: {{ first $source | quote }}
      key: {{ last $source | quote }}
    {{- end }}
{{- end }}
