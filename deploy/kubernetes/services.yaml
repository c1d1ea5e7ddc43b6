# The gateway and the three services. Their containers differ only in image and secrets, so the first is the pattern.
apiVersion: v1
kind: List
items:
  - apiVersion: apps/v1
    kind: Deployment
    metadata: {name: teplo-gateway}
    spec:
      replicas: 2
      selector: {matchLabels: {app.kubernetes.io/name: teplo-gateway}}
      template:
        metadata:
          labels: {app.kubernetes.io/name: teplo-gateway, app.kubernetes.io/part-of: teplo}
          annotations: &metrics
            prometheus.io/scrape: 'true'
            prometheus.io/path: /q/metrics
            prometheus.io/port: '8080'
        spec: &pod
          automountServiceAccountToken: false
          # A service named `kafka` would otherwise put KAFKA_PORT and the like among the Kafka client's settings.
          enableServiceLinks: false
          terminationGracePeriodSeconds: 45
          securityContext:
            runAsNonRoot: true
            seccompProfile: {type: RuntimeDefault}
          volumes: [{name: tmp, emptyDir: {}}]
          containers:
            - &container
              name: service
              image: teplo/gateway:0.1.0
              ports: [{name: http, containerPort: 8080}]
              envFrom:
                - configMapRef: {name: teplo}
                - secretRef: {name: teplo-kafka, optional: true}
                - secretRef: {name: teplo}
              startupProbe:
                httpGet: {path: /q/health/started, port: http}
                periodSeconds: 2
                failureThreshold: 90
              readinessProbe:
                httpGet: {path: /q/health/ready, port: http}
                periodSeconds: 5
                timeoutSeconds: 5
              # Patient, since collecting the garbage of a city can stop the process for seconds.
              livenessProbe:
                httpGet: {path: /q/health/live, port: http}
                periodSeconds: 10
                timeoutSeconds: 10
              # Three quarters of the memory are heap: the 2 GB that a project of 100,000 pipes needs.
              resources:
                requests: {cpu: 500m, memory: 3Gi}
                limits: {memory: 3Gi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              volumeMounts: [{name: tmp, mountPath: /tmp}]

  - apiVersion: v1
    kind: Service
    metadata: {name: teplo}
    spec:
      selector: {app.kubernetes.io/name: teplo-gateway}
      ports: [{name: http, port: 80, targetPort: http}]

  - apiVersion: policy/v1
    kind: PodDisruptionBudget
    metadata: {name: teplo-gateway}
    spec:
      minAvailable: 1
      selector: {matchLabels: {app.kubernetes.io/name: teplo-gateway}}

  # scaling.yaml sets the number of replicas of the services.
  - apiVersion: apps/v1
    kind: Deployment
    metadata: {name: teplo-demand-service}
    spec:
      selector: {matchLabels: {app.kubernetes.io/name: teplo-demand-service}}
      template:
        metadata:
          labels: {app.kubernetes.io/name: teplo-demand-service, app.kubernetes.io/part-of: teplo}
          annotations: *metrics
        spec:
          <<: *pod
          containers:
            - <<: *container
              image: teplo/demand-service:0.1.0
              envFrom: &without-database-and-tokens
                - configMapRef: {name: teplo}
                - secretRef: {name: teplo-kafka, optional: true}

  - apiVersion: apps/v1
    kind: Deployment
    metadata: {name: teplo-exchanger-service}
    spec:
      selector: {matchLabels: {app.kubernetes.io/name: teplo-exchanger-service}}
      template:
        metadata:
          labels: {app.kubernetes.io/name: teplo-exchanger-service, app.kubernetes.io/part-of: teplo}
          annotations: *metrics
        spec:
          <<: *pod
          containers:
            - <<: *container
              image: teplo/exchanger-service:0.1.0
              envFrom: *without-database-and-tokens

  - apiVersion: apps/v1
    kind: Deployment
    metadata: {name: teplo-network-service}
    spec:
      selector: {matchLabels: {app.kubernetes.io/name: teplo-network-service}}
      template:
        metadata:
          labels: {app.kubernetes.io/name: teplo-network-service, app.kubernetes.io/part-of: teplo}
          annotations: *metrics
        spec:
          <<: *pod
          containers:
            - <<: *container
              image: teplo/network-service:0.1.0
              envFrom: *without-database-and-tokens
