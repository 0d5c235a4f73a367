{{/*
Who a pod is to Kafka, as YAML: the keys of kafka.sasl and kafka.tls, with Strimzi's generated Secret or the test's own
put in. Takes root and component.
*/}}
{{- define "drover.identity" -}}
{{- $values := .root.Values -}}
{{- $identity := merge (deepCopy $values.kafka.sasl) (deepCopy $values.kafka.tls) -}}
{{- $testing := eq (toString .component) "test" -}}
{{- $user := printf "%s%s" (include "drover.name" .root) (ternary "-test" "" $testing) -}}
{{- if eq $values.strimzi.user "tls" -}}
  {{- $_ := mergeOverwrite $identity (dict "clientSecret" $user "clientCertificateKey" "user.crt" "clientPrivateKeyKey" "user.key") -}}
{{- else if $values.strimzi.user -}}
  {{- $_ := mergeOverwrite $identity (dict "mechanism" "SCRAM-SHA-512" "secret" $user "username" $user "passwordKey" "password") -}}
{{- else if and $testing $values.test.secret -}}
  {{- $_ := set $identity (ternary "clientSecret" "secret" (empty $identity.mechanism)) $values.test.secret -}}
{{- end -}}
{{- toYaml $identity -}}
{{- end }}

{{/* Configuration keys and their values as environment variables. */}}
{{- define "drover.settings" -}}
{{- range $key, $value := . }}
- name: {{ regexReplaceAll "[^A-Z0-9]" (upper $key) "_" }}
  value: {{ ternary $value (toJson $value) (kindIs "string" $value) | quote }}
{{- end }}
{{- end }}

{{/* Takes a list: the variable, the Secret and its key. */}}
{{- define "drover.fromSecret" }}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end }}

{{/* The variables by which every command finds a pool. Takes root, component and pool. */}}
{{- define "drover.connection" -}}
{{- $values := .root.Values -}}
{{- $identity := include "drover.identity" . | fromYaml -}}
{{- $transport := ternary "SSL" "PLAINTEXT" $values.kafka.tls.enabled -}}
{{- $settings := dict
  "kafka.bootstrap.servers" $values.kafka.bootstrapServers
  "kafka.security.protocol" (ternary $transport (printf "SASL_%s" $transport) (empty $identity.mechanism))
  "drover.topic-prefix" $values.kafka.topicPrefix
  "drover.request-topic" .pool.requestTopic -}}
{{- range $key, $value := $values.kafka.properties }}
  {{- $_ := set $settings (printf "kafka.%s" $key) $value }}
{{- end }}
{{- with $identity.caSecret }}
  {{- $_ := set $settings "kafka.ssl.truststore.type" "PEM" }}
  {{- include "drover.fromSecret" (list "KAFKA_SSL_TRUSTSTORE_CERTIFICATES" . $identity.caKey) }}
{{- end }}
{{- with $identity.clientSecret }}
  {{- $_ := set $settings "kafka.ssl.keystore.type" "PEM" }}
  {{- include "drover.fromSecret" (list "KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN" . $identity.clientCertificateKey) }}
  {{- include "drover.fromSecret" (list "KAFKA_SSL_KEYSTORE_KEY" . $identity.clientPrivateKeyKey) }}
{{- end }}
{{- with $identity.mechanism }}
  {{- if not $identity.username }}
    {{- include "drover.fromSecret" (list "SASL_USERNAME" $identity.secret $identity.usernameKey) }}
  {{- end }}
  {{- include "drover.fromSecret" (list "SASL_PASSWORD" $identity.secret $identity.passwordKey) }}
  {{- /* The kubelet fills in $(NAME) from the variables above, so no credential is in the manifest. */}}
  {{- $module := ternary "plain.PlainLoginModule" "scram.ScramLoginModule" (eq . "PLAIN") }}
  {{- $login := printf `username="%s" password="$(SASL_PASSWORD)"` (default "$(SASL_USERNAME)" $identity.username) }}
  {{- $_ := set $settings "kafka.sasl.jaas.config" (printf "org.apache.kafka.common.security.%s required %s;" $module $login) }}
  {{- $_ = set $settings "kafka.sasl.mechanism" . }}
{{- end }}
{{- with $values.schemaRegistry.url }}
  {{- $_ := set $settings "drover.registry.url" . }}
{{- end }}
{{- with $values.schemaRegistry.secret }}
  {{- include "drover.fromSecret" (list "DROVER_REGISTRY_CREDENTIALS" . $values.schemaRegistry.credentialsKey) }}
{{- end }}
{{- include "drover.settings" $settings }}
{{- end }}

{{/* Not empty if KEDA's Kafka scaler needs a TriggerAuthentication. */}}
{{- define "drover.secured" -}}
{{- if or .Values.kafka.tls.enabled .Values.kafka.sasl.mechanism .Values.strimzi.user }}true{{ end -}}
{{- end }}
