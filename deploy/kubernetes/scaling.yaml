# Scales each worker on the lag of its consumer groups, up to the topics' six partitions. Needs KEDA.
# The broker's address is read from the worker's own environment; add an authenticationRef for SASL or TLS.
apiVersion: v1
kind: List
items:
  - apiVersion: keda.sh/v1alpha1
    kind: ScaledObject
    metadata: {name: teplo-demand-service}
    spec:
      scaleTargetRef: {name: teplo-demand-service}
      minReplicaCount: 1
      maxReplicaCount: 6
      triggers:
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.demand-service.large
            consumerGroup: teplo.demand-service.large
            offsetResetPolicy: earliest
            lagThreshold: '5'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.demand-service.small
            consumerGroup: teplo.demand-service.small
            offsetResetPolicy: earliest
            lagThreshold: '10'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.demand-service.calculations
            consumerGroup: teplo.demand-service.calculations
            offsetResetPolicy: earliest
            lagThreshold: '20'
  - apiVersion: keda.sh/v1alpha1
    kind: ScaledObject
    metadata: {name: teplo-exchanger-service}
    spec:
      scaleTargetRef: {name: teplo-exchanger-service}
      minReplicaCount: 1
      maxReplicaCount: 6
      triggers:
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.exchanger-service.large
            consumerGroup: teplo.exchanger-service.large
            offsetResetPolicy: earliest
            lagThreshold: '5'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.exchanger-service.small
            consumerGroup: teplo.exchanger-service.small
            offsetResetPolicy: earliest
            lagThreshold: '10'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.exchanger-service.calculations
            consumerGroup: teplo.exchanger-service.calculations
            offsetResetPolicy: earliest
            lagThreshold: '20'
  - apiVersion: keda.sh/v1alpha1
    kind: ScaledObject
    metadata: {name: teplo-network-service}
    spec:
      scaleTargetRef: {name: teplo-network-service}
      minReplicaCount: 1
      maxReplicaCount: 6
      triggers:
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.network-service.large
            consumerGroup: teplo.network-service.large
            offsetResetPolicy: earliest
            lagThreshold: '5'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.network-service.small
            consumerGroup: teplo.network-service.small
            offsetResetPolicy: earliest
            lagThreshold: '10'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.network-service.calculations
            consumerGroup: teplo.network-service.calculations
            offsetResetPolicy: earliest
            lagThreshold: '20'
        - type: kafka
          metadata:
            bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
            topic: teplo.network-service.studies
            consumerGroup: teplo.network-service.studies
            offsetResetPolicy: earliest
            lagThreshold: '2'
