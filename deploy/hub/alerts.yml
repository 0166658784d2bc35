# Prometheus alert rules. Every replica reports the same figures, so each rule takes the highest and fires once.
groups:
  - name: smartbox
    rules:
      - alert: SmartBoxHubDown
        expr: up{job="smartbox"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "The hub at {{ $labels.instance }} or its database does not answer"
          description: Kiosks keep deciding, but hear of no change while no replica is up.

      - alert: SmartBoxFeedStuck
        expr: max by (job) (smartbox_feed_stuck) > 0
        labels:
          severity: critical
        annotations:
          summary: A stuck transaction holds the feed's lock
          description: Blocks and lockdowns wait until it ends. On H2, restart the hub. On PostgreSQL, end that session.

      - alert: SmartBoxSyncFailing
        expr: max by (job) (smartbox_sync_failures) >= 2
        labels:
          severity: warning
        annotations:
          summary: "The last {{ $value }} syncs with ErgoFlow failed"
          description: Leavers' cards keep working until a sync succeeds. The panel's history has the cause.

      - alert: SmartBoxSyncOverdue
        expr: max by (job) (smartbox_alerts{code="SOURCE_STALE"}) > 0
        for: 15m
        labels:
          severity: critical
        annotations:
          summary: A source has had no good sync for three intervals, its schedule has been off for a day, or its upload is late
          description: Leavers' cards keep working until a sync succeeds.

      - alert: SmartBoxDeactivationsHeld
        expr: max by (job) (smartbox_held_deactivations) > 0
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} deactivations wait for an admin"
          description: These people vanished from ErgoFlow together. Their cards work until an admin approves.

      - alert: SmartBoxKioskSilent
        expr: max by (job, id, name) (smartbox_kiosk_silence_seconds) > 600
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "The kiosk {{ $labels.name }} has been silent for {{ $value | humanizeDuration }}"
          description: If it is running, it decides by its old cache, and misses blocks and leavers.

      - alert: SmartBoxKeycloakBehind
        expr: max by (job) (smartbox_keycloak_backlog) > 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} Keycloak accounts have not followed the hub for 30 minutes"
          description: Cards are not affected. The panel's sync page has the cause.

      # The rules above cover the other codes. SYNC_HELD counts 1 for held people, whom they cover too, and 1 for held groups.
      - alert: SmartBoxNeedsAttention
        expr: >-
          max by (job, code) (smartbox_alerts{code!~"SYNC_FAILING|SOURCE_STALE|KIOSK_SILENT|KEYCLOAK_BEHIND"}) > 0
          unless on (job, code) (smartbox_alerts{code="SYNC_HELD"} == 1 and on (job) smartbox_held_deactivations > 0)
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.code }}: {{ $value }}"
          description: The panel's Alerts page says where, and what to do.
