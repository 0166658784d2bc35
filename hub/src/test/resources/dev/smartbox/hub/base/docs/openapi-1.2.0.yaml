openapi: 3.0.3
info:
  title: SmartBox hub
  description: 'The hub mirrors ErgoFlow, feeds the kiosks and collects their decisions. To try a route here, call `POST /auth/login` and paste
    its token under Authorize. Times are ISO 8601 in UTC, and ids are opaque. A body has at most 1 MB. A route for staff answers 400 to a field,
    a body or a query parameter that it does not read, and to one that is given twice. A field of the resource''s own reply may be sent back,
    and is ignored. Routes for kiosks and for OAuth ignore what they do not know. Sentences are in Polish when `Accept-Language` prefers it, and
    otherwise in English. A caller without a route''s permission gets 403. Only an admin gets card numbers: for other roles `•••` stands in their
    place, and a search does not find them. Any route may answer 503 while the database is down.'
  version: 1.2.0
components:
  securitySchemes:
    admin:
      type: http
      scheme: bearer
      description: A token from `POST /auth/login` or `POST /api-tokens`, or a Keycloak access token with the realm role `ADMIN`.
    kiosk:
      type: http
      scheme: bearer
      description: A kiosk's token from `POST /machines/enroll` or `POST /machines/join`.
    monitor:
      type: http
      scheme: bearer
      description: The value of `SMARTBOX_METRICS_TOKEN`.
  schemas:
    AcceptedKiosk:
      type: object
      properties:
        code:
          type: string
        id:
          type: string
        name:
          type: string
        groupId:
          type: string
          nullable: true
      required:
      - code
      - id
      - name
      - groupId
    AcceptedKiosks:
      type: object
      properties:
        accepted:
          type: array
          items:
            $ref: '#/components/schemas/AcceptedKiosk'
      required:
      - accepted
    AccessPage:
      allOf:
      - $ref: '#/components/schemas/AdmittedPage'
      - type: object
        properties:
          from:
            type: string
            format: date-time
            description: Later than the day's start if the history begins on that day.
          until:
            type: string
            format: date-time
          lockedDown:
            type: boolean
            description: Whether a lockdown was on for some of that time.
        required:
        - from
        - until
        - lockedDown
    AccountCheck:
      type: object
      properties:
        differing:
          type: integer
      required:
      - differing
    AccountState:
      type: object
      properties:
        standing:
          type: string
          enum:
          - NOT_CONFIGURED
          - NONE
          - PENDING
          - FAILING
          - ENABLED
          - DISABLED
        error:
          type: string
          nullable: true
      required:
      - standing
      - error
    AddedMachine:
      allOf:
      - $ref: '#/components/schemas/EnrollmentCode'
      - type: object
        properties:
          duplicateName:
            type: boolean
            description: Another kiosk has this name.
        required:
        - duplicateName
    Admit:
      type: object
      properties:
        groups:
          type: array
          items:
            type: string
          description: ErgoFlow's group numbers and the keys of local groups.
        users:
          type: array
          items:
            type: string
          description: User ids.
    Admitted:
      type: object
      properties:
        userId:
          type: string
        name:
          type: string
        because:
          type: string
        swipes:
          type: integer
          format: int64
          description: How often the kiosk let them in on that day.
      required:
      - userId
      - name
      - because
      - swipes
    AdmittedPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Admitted'
        required:
        - items
    Alert:
      type: object
      properties:
        code:
          type: string
          enum:
          - SYNC_FAILING
          - SOURCE_STALE
          - SYNC_HELD
          - SYNC_SKIPS
          - MASS_SWITCH_OFF
          - IDENTITY_QUESTION
          - RULE_GROUP_GONE
          - NOBODY_QUALIFIED
          - KEYCLOAK_BEHIND
          - KIOSK_SILENT
          - KIOSK_FAULT
          - KIOSK_CLONED
          - KIOSK_OUTDATED
          - KIOSK_UNKNOWN
          - NO_READER
          - READER_DOWN
          - READER_CHATTER
          - APPLICATION_DOWN
          - SCREEN_DOWN
          - UPDATE_FAILED
          - BLOCKED_CARD_USED
          - RESTORED
          - DELIVERY_FAILING
          example: KIOSK_SILENT
          description: The manual's page on alerts lists them.
        subject:
          type: string
          description: The id of a kiosk, a person or a run, a group's number, or a fixed word.
        since:
          type: string
          format: date-time
        message:
          type: string
      required:
      - code
      - subject
      - since
      - message
    AlertConfig:
      type: object
      properties:
        emails:
          type: array
          items:
            type: string
        language:
          type: string
          enum:
          - pl
          - en
        webhookUrl:
          type: string
          description: '`********` if one is stored. The address is never shown.'
          nullable: true
        webhookSecretSet:
          type: boolean
        heartbeatUrl:
          type: string
          description: '`********` if one is stored. The address is never shown.'
          nullable: true
        graceSeconds:
          type: integer
        mailServerSet:
          type: boolean
          description: Whether the hub has `SMARTBOX_SMTP_URL`.
      required:
      - emails
      - language
      - webhookUrl
      - webhookSecretSet
      - heartbeatUrl
      - graceSeconds
      - mailServerSet
    AlertConfigChange:
      type: object
      properties:
        emails:
          type: array
          items:
            type: string
          maxItems: 20
          description: Null keeps them, and `[]` removes them.
          nullable: true
        language:
          type: string
          enum:
          - pl
          - en
          - null
          nullable: true
        webhookUrl:
          type: string
          maxLength: 2000
          description: Write only. `********` keeps the stored address.
          nullable: true
        webhookSecret:
          type: string
          description: 16 to 64 bytes in base64, with or without `whsec_`.
          nullable: true
        heartbeatUrl:
          type: string
          maxLength: 2000
          description: Write only. `********` keeps the stored address.
          nullable: true
        graceSeconds:
          type: integer
          minimum: 0
          maximum: 43200
          nullable: true
    AlertPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Alert'
        required:
        - items
    AlertTests:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ChannelTest'
      required:
      - results
    AnsweredQuestions:
      type: object
      properties:
        answered:
          type: integer
      required:
      - answered
    ApiToken:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        role:
          type: string
          enum:
          - ADMIN
          - RECEPTION
          - TECHNICIAN
          - AUDITOR
          - SAFETY
          - APPLICATION
          - UPLOADER
        sourceId:
          type: string
          nullable: true
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
          nullable: true
        lastUsedAt:
          type: string
          format: date-time
          description: Correct to a minute.
          nullable: true
        expired:
          type: boolean
      required:
      - id
      - name
      - role
      - sourceId
      - createdAt
      - expiresAt
      - lastUsedAt
      - expired
    ApiTokenPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/ApiToken'
        required:
        - items
    Application:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
          minLength: 1
          maxLength: 100
        clientId:
          type: string
          maxLength: 100
          pattern: ^[A-Za-z0-9._~-]+$
        redirectUris:
          type: array
          items:
            type: string
            maxLength: 500
          minItems: 1
          maxItems: 10
        startUrl:
          type: string
          maxLength: 500
          description: Where the kiosk's screen goes after a grant.
        sessionSeconds:
          type: integer
          minimum: 1
          maximum: 3600
          default: 120
        opensRelay:
          type: boolean
          default: false
        keycloakAudience:
          type: string
          maxLength: 200
          description: Null switches the trade off.
          nullable: true
      required:
      - id
      - name
      - clientId
      - redirectUris
      - startUrl
      - sessionSeconds
      - opensRelay
      - keycloakAudience
    ApplicationChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: true
        clientId:
          type: string
          maxLength: 100
          pattern: ^[A-Za-z0-9._~-]+$
          nullable: true
        redirectUris:
          type: array
          items:
            type: string
            maxLength: 500
          minItems: 1
          maxItems: 10
          description: Null keeps them.
          nullable: true
        startUrl:
          type: string
          maxLength: 500
          nullable: true
        sessionSeconds:
          type: integer
          format: int64
          minimum: 1
          maximum: 3600
          nullable: true
        opensRelay:
          type: boolean
          nullable: true
        keycloakAudience:
          type: string
          maxLength: 200
          description: Null switches the trade off.
          nullable: true
      description: A field that is left out keeps its value. Every address is on loopback.
    ApplicationFields:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: false
        clientId:
          type: string
          maxLength: 100
          pattern: ^[A-Za-z0-9._~-]+$
          nullable: false
        redirectUris:
          type: array
          items:
            type: string
            maxLength: 500
          minItems: 1
          maxItems: 10
          description: Where a sign-in may return to.
          nullable: false
        startUrl:
          type: string
          maxLength: 500
          description: Where the kiosk's screen goes after a grant.
          nullable: false
        sessionSeconds:
          type: integer
          format: int64
          minimum: 1
          maximum: 3600
          default: 120
          nullable: true
        opensRelay:
          type: boolean
          default: false
          nullable: true
        keycloakAudience:
          type: string
          maxLength: 200
          description: Null switches the trade off.
          nullable: true
      required:
      - name
      - clientId
      - redirectUris
      - startUrl
      description: Every address is on loopback.
      example:
        name: Tool crib
        clientId: tool-crib
        redirectUris:
        - http://127.0.0.1:3000/
        startUrl: http://127.0.0.1:3000/?start
    ApplicationPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Application'
        required:
        - items
    ApplicationRecord:
      type: object
      properties:
        id:
          type: string
          description: The application's own id. Another kiosk may use the same.
        recordId:
          type: string
          description: Unique on the hub.
        userId:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
        visitor:
          type: boolean
        machineId:
          type: string
        machineName:
          type: string
        clientId:
          type: string
        swipeId:
          type: string
          description: The event that began the session.
          nullable: true
        at:
          type: string
          format: date-time
        clockTrusted:
          type: boolean
        filedAt:
          type: string
          format: date-time
          description: As for an event.
        type:
          type: string
        data:
          description: Any JSON value.
      required:
      - id
      - recordId
      - userId
      - name
      - visitor
      - machineId
      - machineName
      - clientId
      - swipeId
      - at
      - clockTrusted
      - filedAt
      - type
      - data
      description: An application's note of what happened. An erasure makes the person's fields and `data` null.
    ApplicationRecordPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/ApplicationRecord'
        required:
        - items
    ApplicationRecordPolled:
      allOf:
      - $ref: '#/components/schemas/Polled'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/ApplicationRecord'
        required:
        - items
    Approval:
      type: object
      properties:
        userNumbers:
          type: array
          items:
            type: string
      required:
      - userNumbers
    Approved:
      type: object
      properties:
        ok:
          type: boolean
        deactivated:
          type: integer
      required:
      - ok
      - deactivated
    AuditEntry:
      type: object
      properties:
        id:
          type: string
        at:
          type: string
          format: date-time
        actorId:
          type: string
        actor:
          type: string
        action:
          type: string
          description: A dotted name, such as `user.block`.
        subjectId:
          type: string
        subject:
          type: string
        detail:
          type: string
        description:
          type: string
          description: The detail as people read it.
        actorName:
          type: string
          description: The present name of that person, or else `actor`.
      required:
      - id
      - at
      - actorId
      - actor
      - action
      - subjectId
      - subject
      - detail
      - description
      - actorName
    AuditEntryPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/AuditEntry'
        required:
        - items
    CardBlock:
      type: object
      properties:
        blocked:
          type: boolean
      required:
      - blocked
    CardGift:
      type: object
      properties:
        userId:
          type: string
        label:
          type: string
          maxLength: 100
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: Lends the card until then. Reception may lend for at most 14 days.
          nullable: true
      required:
      - userId
    ChannelTest:
      type: object
      properties:
        channel:
          type: string
          enum:
          - EMAIL
          - WEBHOOK
          - HEARTBEAT
        ok:
          type: boolean
        error:
          type: string
          nullable: true
      required:
      - channel
      - ok
      - error
    Closure:
      type: object
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
      required:
      - from
      - to
      description: Dates in the site's zone, with both ends included.
    Command:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
          enum:
          - SYNC
          - REBUILD
          - CHECK
          - LOG
          - OPEN
          - RESTART
        status:
          type: string
          enum:
          - WAITING
          - DONE
          - FAILED
          - EXPIRED
        result:
          type: string
          description: Lines of text; null while the command waits or runs.
          nullable: true
        sentAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
          description: The kiosk cannot start it from this time on.
      required:
      - id
      - type
      - status
      - result
      - sentAt
      - expiresAt
    CommandOffer:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
      required:
      - id
      - type
    CommandPermit:
      type: object
      properties:
        remainingMillis:
          type: integer
          format: int64
          description: 0 if the kiosk must not run the command.
        senderId:
          type: string
        senderName:
          type: string
      required:
      - remainingMillis
      - senderId
      - senderName
    CommandResult:
      type: object
      properties:
        succeeded:
          type: boolean
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Message'
          description: The hub keeps the first 200.
      required:
      - succeeded
      - lines
    Config:
      allOf:
      - $ref: '#/components/schemas/LastRun'
      - $ref: '#/components/schemas/Provisioning'
      - type: object
        properties:
          baseUrl:
            type: string
            nullable: true
          email:
            type: string
            nullable: true
          passwordSet:
            type: boolean
          tokenSet:
            type: boolean
          enabled:
            type: boolean
            description: Whether the schedule runs.
          startsAfterFirstSync:
            type: boolean
            description: Nobody has turned the schedule on or off, so the first successful sync turns it on.
          intervalMinutes:
            type: integer
          profile:
            $ref: '#/components/schemas/Profile'
          guard:
            $ref: '#/components/schemas/Guard'
          nextSyncAt:
            type: string
            format: date-time
            nullable: true
          accountsPending:
            type: integer
            description: People whose Keycloak account has yet to follow.
          accountsError:
            type: string
            nullable: true
        required:
        - baseUrl
        - email
        - passwordSet
        - tokenSet
        - enabled
        - startsAfterFirstSync
        - intervalMinutes
        - profile
        - guard
        - nextSyncAt
        - accountsPending
        - accountsError
      description: The connection to ErgoFlow, and how syncing stands. It holds no secret.
    ConfigChange:
      type: object
      properties:
        baseUrl:
          type: string
          maxLength: 500
          nullable: true
        email:
          type: string
          maxLength: 254
          nullable: true
        password:
          type: string
          format: password
          maxLength: 8000
          description: Write only. It is sent only to the address that it was entered for.
          nullable: true
        token:
          type: string
          format: password
          maxLength: 8000
          description: Write only; instead of a password.
          nullable: true
        enabled:
          type: boolean
          nullable: true
        startsAfterFirstSync:
          type: boolean
          description: 'With true, `enabled: false` only repeats a GET and turns nothing off.'
          nullable: true
        intervalMinutes:
          type: integer
          minimum: 1
          maximum: 10080
          nullable: true
        profile:
          allOf:
          - $ref: '#/components/schemas/Profile'
          description: Null restores the defaults.
          nullable: true
        guard:
          allOf:
          - $ref: '#/components/schemas/Guard'
          description: Null restores the defaults.
          nullable: true
      description: Only the fields given change, and empty text clears one.
      example:
        baseUrl: https://ergoflow.example
        email: smartbox@factory.example
        password: '...'
        enabled: true
    ConnectionTest:
      type: object
      properties:
        ok:
          type: boolean
        fieldNames:
          type: array
          items:
            type: string
          description: The fields of the people on the first page.
        pageSize:
          type: integer
        clockOffsetSeconds:
          type: integer
          format: int64
          description: How far ErgoFlow's clock is ahead of the hub's.
        numbers:
          type: string
          description: What the card numbers on that page look like.
        damagedNumbers:
          type: integer
          description: How many of them are missing or cannot be used.
        warnings:
          type: array
          items:
            type: string
        people:
          type: array
          items:
            $ref: '#/components/schemas/SamplePerson'
        message:
          type: string
          description: Why it failed. The other fields come with success.
      required:
      - ok
    Counts:
      type: object
      properties:
        usersAdded:
          type: integer
        usersUpdated:
          type: integer
        usersMoved:
          type: integer
          description: Active people whose groups changed.
        usersDeactivated:
          type: integer
        usersHeld:
          type: integer
        usersSkipped:
          type: integer
        usersTotal:
          type: integer
        groupsAdded:
          type: integer
        groupsUpdated:
          type: integer
        groupsHeld:
          type: integer
        groupsSkipped:
          type: integer
        groupsTotal:
          type: integer
        cardsHashed:
          type: integer
      required:
      - usersAdded
      - usersUpdated
      - usersMoved
      - usersDeactivated
      - usersHeld
      - usersSkipped
      - usersTotal
      - groupsAdded
      - groupsUpdated
      - groupsHeld
      - groupsSkipped
      - groupsTotal
      - cardsHashed
      description: Totals count all that ErgoFlow lists; "updated" counts real changes only.
    Credential:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
        label:
          type: string
        extra:
          type: boolean
          description: Given by an admin, as against the card that ErgoFlow lists.
        blocked:
          type: boolean
          x-when-new: false
        validUntil:
          type: string
          format: date-time
          x-only-unchanged: true
          description: When a lent card runs out.
          nullable: true
      required:
      - id
      - type
      - label
      - extra
      - blocked
      - validUntil
    DataKeyCopy:
      type: object
      properties:
        id:
          type: string
        secret:
          type: string
      required:
      - id
      - secret
    DeviceSetup:
      type: object
      properties:
        readers:
          type: array
          items:
            type: string
          nullable: true
        outputs:
          allOf:
          - $ref: '#/components/schemas/OutputWiring'
          nullable: true
    DirectoryChange:
      type: object
      properties:
        url:
          type: string
          maxLength: 500
          example: ldaps://dc1.factory.example
          nullable: true
        bindDn:
          type: string
          maxLength: 500
          description: A DN, or for Active Directory also `user@domain`.
          nullable: true
        password:
          type: string
          format: password
          minLength: 1
          maxLength: 1000
          description: Write only.
          nullable: true
        caCertificate:
          type: string
          maxLength: 32000
          description: In PEM form. Without it the system's authorities count.
          nullable: true
        baseDn:
          type: string
          maxLength: 500
          nullable: true
        filter:
          type: string
          maxLength: 4000
          description: Which entries are people. Without it, all user accounts.
          nullable: true
        cardAttribute:
          type: string
          nullable: true
        employeeNumberAttribute:
          type: string
          nullable: true
      description: Only the fields given change. A new address needs the password again.
    DirectoryConfig:
      allOf:
      - $ref: '#/components/schemas/DirectorySettings'
      - type: object
        properties:
          passwordSet:
            type: boolean
        required:
        - passwordSet
    DirectorySettings:
      type: object
      properties:
        url:
          type: string
        bindDn:
          type: string
        caCertificate:
          type: string
        baseDn:
          type: string
        filter:
          type: string
        cardAttribute:
          type: string
        employeeNumberAttribute:
          type: string
      required:
      - url
      - bindDn
      - caCertificate
      - baseDn
      - filter
      - cardAttribute
      - employeeNumberAttribute
    Dossier:
      type: object
      properties:
        exportedAt:
          type: string
          format: date-time
        user:
          allOf:
          - $ref: '#/components/schemas/UserInFull'
          nullable: true
        ergoflow:
          allOf:
          - $ref: '#/components/schemas/MirrorUser'
          nullable: true
        records:
          type: array
          items:
            $ref: '#/components/schemas/MirrorUser'
          description: All of their ErgoFlow records; `ergoflow` is the newest.
        formerRecords:
          type: array
          items:
            $ref: '#/components/schemas/FormerRecord'
          description: The dates of the records that have passed from them to someone else.
        upstreamIds:
          type: array
          items:
            type: string
        history:
          type: array
          items:
            $ref: '#/components/schemas/Period'
        memberships:
          type: array
          items:
            $ref: '#/components/schemas/Membership'
        qualifications:
          type: array
          items:
            $ref: '#/components/schemas/Exported'
        namedAt:
          type: array
          items:
            type: string
          description: The kiosks whose rules name the person.
        syncChanges:
          type: array
          items:
            $ref: '#/components/schemas/RunChange'
        audit:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
        events:
          type: array
          items:
            $ref: '#/components/schemas/Event'
        applicationRecords:
          type: array
          items:
            $ref: '#/components/schemas/ApplicationRecord'
      required:
      - exportedAt
      - user
      - ergoflow
      - records
      - formerRecords
      - upstreamIds
      - history
      - memberships
      - qualifications
      - namedAt
      - syncChanges
      - audit
      - events
      - applicationRecords
      description: All that the hub holds on one person.
    Enrollment:
      type: object
      properties:
        machineId:
          type: string
        token:
          type: string
        siteId:
          type: string
      required:
      - machineId
      - token
      - siteId
    EnrollmentCode:
      type: object
      properties:
        id:
          type: string
          description: The kiosk.
        enrollmentCode:
          type: string
          description: Shown only here, and good for one use.
        expiresAt:
          type: string
          format: date-time
      required:
      - id
      - enrollmentCode
      - expiresAt
    EnrollmentRequest:
      type: object
      properties:
        code:
          type: string
          description: Case, dashes and spaces do not matter.
      required:
      - code
    Event:
      type: object
      properties:
        id:
          type: string
        machineId:
          type: string
        machineName:
          type: string
        userId:
          type: string
          nullable: true
        name:
          type: string
          description: The name that the decision was made under, or the hub's if the kiosk had none.
          nullable: true
        visitor:
          type: boolean
          description: '`userId` is a visitor''s id.'
        granted:
          type: boolean
        reason:
          type: string
          description: 'For a refusal: UNKNOWN_CARD, NOT_ALLOWED_HERE, OUTSIDE_HOURS, CACHE_TOO_OLD, CLOCK_UNSET, UNKNOWN_PIN, PIN_EXPIRED, PIN_USED,
            LOCKED_OUT, KIOSK_REVOKED, KIOSK_FAULT, EXPIRED, CLOSED, LOCKDOWN or NOT_QUALIFIED. A grant that staff ordered from the hub has REMOTE_OPEN.'
          nullable: true
        cause:
          type: string
          description: '`reason`, or what the hub knows better about the card at the time of the swipe: CARD_BLOCKED, LOAN_ENDED, PERSON_BLOCKED,
            IDENTITY_IN_DOUBT, EXPIRED, NOT_YET_VALID, PERSON_INACTIVE, CARD_RETIRED or NOT_AT_KIOSK. Where a 1.1.0 kiosk says EXPIRED, it may
            be NOT_ALLOWED_HERE or NOT_QUALIFIED.'
          nullable: true
        qualification:
          type: string
          description: For NOT_QUALIFIED. The name of the one that was missing or had ended.
          nullable: true
        at:
          type: string
          format: date-time
          description: By the kiosk's clock.
        clockTrusted:
          type: boolean
        filedAt:
          type: string
          format: date-time
          description: 'What lists go by: `at` if that can be believed, else the time of arrival.'
        assignable:
          type: boolean
          description: The card is free, and could be given to someone.
        credentialId:
          type: string
          description: The card or PIN, if it is known.
          nullable: true
        cardLabel:
          type: string
          nullable: true
        sentAfterRevocation:
          type: boolean
          description: The device had been revoked or replaced when it sent the event.
      required:
      - id
      - machineId
      - machineName
      - userId
      - name
      - visitor
      - granted
      - reason
      - cause
      - qualification
      - at
      - clockTrusted
      - filedAt
      - assignable
      - credentialId
      - cardLabel
      - sentAfterRevocation
      description: One decision at a kiosk.
    EventPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Event'
        required:
        - items
    EventPolled:
      allOf:
      - $ref: '#/components/schemas/Polled'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Event'
        required:
        - items
    Exported:
      type: object
      properties:
        qualificationId:
          type: string
        name:
          type: string
        dates:
          $ref: '#/components/schemas/QualificationDates'
      required:
      - qualificationId
      - name
      - dates
    FeedCredential:
      type: object
      properties:
        id:
          type: string
        userId:
          type: string
        type:
          type: string
          description: '`RFID` or `PIN`.'
        valueHash:
          type: string
          description: The bcrypt hash of the canonical number under the site's salt.
        pass:
          $ref: '#/components/schemas/Pass'
        validUntil:
          type: string
          format: date-time
          description: The first instant at which it no longer works.
      required:
      - id
      - userId
      - type
      - valueHash
    FeedPage:
      allOf:
      - $ref: '#/components/schemas/KioskSettings'
      - type: object
        properties:
          siteId:
            type: string
          salt:
            type: string
            description: The site's bcrypt salt, with its cost.
          serverTime:
            type: string
            format: date-time
          settingsTag:
            type: string
            description: Changes with any setting, such as the rule or the name.
          version:
            type: integer
            format: int64
            description: The next request's `since`. Lower than the last if the hub was restored.
          more:
            type: boolean
          digest:
            type: string
            description: 'On the last page: the sum of the hashes of all live rows at `version`.'
            nullable: true
          cached_users:
            type: array
            items:
              $ref: '#/components/schemas/FeedUser'
          cached_credentials:
            type: array
            items:
              $ref: '#/components/schemas/FeedCredential'
          hashes:
            $ref: '#/components/schemas/Hashes'
          removed:
            type: array
            items:
              type: string
            description: Ids of users and credentials.
          commands:
            type: array
            items:
              $ref: '#/components/schemas/CommandOffer'
            description: Present only while commands wait for this kiosk.
          notes:
            allOf:
            - $ref: '#/components/schemas/NotePage'
            description: Present only if the poll named a note, and there is something to say.
        required:
        - siteId
        - salt
        - serverTime
        - settingsTag
        - version
        - more
        - digest
        - cached_users
        - cached_credentials
        - hashes
        - removed
      description: Every row that changed after the version asked for, 1,000 at most.
    FeedUser:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        role:
          type: string
        groups:
          type: array
          items:
            type: string
        groupNames:
          type: array
          items:
            type: string
          description: In the order of `groups`. Left out if each group is named by its key.
        identityInDoubt:
          type: boolean
        validUntil:
          type: string
          format: date-time
          description: The first instant at which it no longer works.
        refusal:
          type: string
        qualification:
          type: string
      required:
      - id
      - name
      - role
      - groups
      - identityInDoubt
    FormerRecord:
      type: object
      properties:
        sourceId:
          type: string
        userNumber:
          type: string
        firstSeenAt:
          type: string
          format: date-time
        deactivatedAt:
          type: string
          format: date-time
        passedOnAt:
          type: string
          format: date-time
      required:
      - sourceId
      - userNumber
      - firstSeenAt
      - deactivatedAt
      - passedOnAt
    GivenCard:
      type: object
      properties:
        userId:
          type: string
        credentialId:
          type: string
      required:
      - userId
      - credentialId
    GroupApproval:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
      required:
      - ids
    GroupName:
      type: object
      properties:
        name:
          type: string
          maxLength: 100
      required:
      - name
    GroupReplaced:
      type: object
      properties:
        rules:
          type: integer
          description: The number of rules that changed.
      required:
      - rules
    GroupReplacement:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
          description: The group as the rules name it.
        to:
          type: string
          maxLength: 200
          description: A group that exists.
      required:
      - from
      - to
    GroupsApproved:
      type: object
      properties:
        ok:
          type: boolean
        removed:
          type: integer
          description: The memberships that ended.
      required:
      - ok
      - removed
    Guard:
      type: object
      properties:
        percent:
          type: integer
          minimum: 0
          maximum: 100
        least:
          type: integer
          minimum: 0
          maximum: 1000000
        most:
          type: integer
          minimum: 0
          maximum: 1000000
      x-error: bad_guard
      description: 'How many people may vanish at once before their deactivation waits for an admin: `percent` of the active people, but at least
        `least` and at most `most`.'
      example:
        percent: 10
        least: 5
        most: 50
    HandedKeys:
      allOf:
      - $ref: '#/components/schemas/DataKeyCopy'
      - type: object
        properties:
          next:
            allOf:
            - $ref: '#/components/schemas/DataKeyCopy'
            description: The key that is to replace this one. The hub keeps both until the kiosk sends one alone.
            nullable: true
    HandedNotes:
      type: object
      properties:
        after:
          type: string
          description: '`none`, and then the `last` of the previous reply.'
        notes:
          type: array
          items:
            $ref: '#/components/schemas/SealedNote'
          maxItems: 200
      required:
      - after
      - notes
    Hashes:
      type: object
      additionalProperties:
        type: string
      description: The hash of each row in this page, by id, as 16 hexadecimal digits.
    Health:
      type: object
      properties:
        status:
          type: string
          description: '`UP`. Readiness says `DEGRADED` while a stuck transaction makes blocks and lockdowns wait.'
      required:
      - status
      example:
        status: UP
    HeldGroup:
      type: object
      properties:
        id:
          type: string
          description: It changes when more members are held.
        groupNumber:
          type: string
        name:
          type: string
        count:
          type: integer
          format: int64
          description: The members who would leave.
        since:
          type: string
          format: date-time
      required:
      - id
      - groupNumber
      - name
      - count
      - since
    HeldGroupPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/HeldGroup'
        required:
        - items
    HeldPerson:
      allOf:
      - $ref: '#/components/schemas/MirrorUser'
      - type: object
        properties:
          id:
            type: string
          loss:
            type: string
            enum:
            - LEAVES
            - GIVES_WAY
            - CARD_REPLACED
          listedName:
            type: string
            nullable: true
        required:
        - id
        - loss
        - listedName
    HeldPersonPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/HeldPerson'
        required:
        - items
    HoldChoice:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
      required:
      - ids
    HoldsApproved:
      type: object
      properties:
        ok:
          type: boolean
        approved:
          type: integer
        deactivated:
          type: integer
      required:
      - ok
      - approved
      - deactivated
    Hours:
      type: object
      properties:
        days:
          type: array
          items:
            type: string
            enum:
            - MONDAY
            - TUESDAY
            - WEDNESDAY
            - THURSDAY
            - FRIDAY
            - SATURDAY
            - SUNDAY
        from:
          type: string
          description: '`HH:mm` in the site''s zone.'
        to:
          type: string
          description: '`HH:mm` in the site''s zone.'
      required:
      - days
      - from
      - to
      description: A span that starts on each of the days. If `to` is not later than `from`, it ends on the next day.
    IdentityAnswer:
      type: object
      properties:
        samePerson:
          type: boolean
      required:
      - samePerson
    IdentityAnswers:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
          description: From 1 to 1,000.
        samePerson:
          type: boolean
      required:
      - ids
      - samePerson
    IdentityQuestion:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
          enum:
          - RENAMED
          - RENUMBERED
          - SAME_CARD
          - RESTORED
        earlierUserId:
          type: string
        laterUserId:
          type: string
        askedAt:
          type: string
          format: date-time
      required:
      - id
      - kind
      - earlierUserId
      - laterUserId
      - askedAt
      description: It gets a new id when the number of either person changes hands.
    IdentityQuestionPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/IdentityQuestion'
        required:
        - items
    ImportResult:
      type: object
      properties:
        added:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        problems:
          type: array
          items:
            $ref: '#/components/schemas/RowProblem'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowResult'
        newGroups:
          type: array
          items:
            type: string
        ignoredColumns:
          type: array
          items:
            type: string
      required:
      - added
      - updated
      - unchanged
      - problems
      - rows
      - newGroups
      - ignoredColumns
    Introspection:
      type: object
      properties:
        active:
          type: boolean
        token_type:
          type: string
        client_id:
          type: string
        aud:
          type: string
        iat:
          type: integer
          format: int64
          description: The time of the swipe.
        exp:
          type: integer
          format: int64
          description: When the hub stops accepting the token.
        sub:
          type: string
          description: The id of the person or visitor.
        name:
          type: string
        groups:
          type: array
          items:
            type: string
        group_names:
          type: array
          items:
            type: string
          description: The names of the `groups` in the same order.
          nullable: true
        kiosk:
          type: string
        credential_id:
          type: string
        swipe_id:
          type: string
          format: uuid
        swipe_at:
          type: string
          format: date-time
        visitor:
          type: boolean
      required:
      - active
      description: A token that is not active has no other field. The name and groups are the hub's own.
    IssuedApiToken:
      allOf:
      - $ref: '#/components/schemas/ApiToken'
      - type: object
        properties:
          token:
            type: string
        required:
        - token
    IssuedJoinKey:
      type: object
      properties:
        id:
          type: string
        file:
          type: string
          description: The text of `smartbox-join.toml`.
        warnings:
          type: array
          items:
            type: string
      required:
      - id
      - file
      - warnings
    IssuedVisitor:
      allOf:
      - $ref: '#/components/schemas/Visitor'
      - type: object
        properties:
          pin:
            type: string
            description: Shown only here.
        required:
        - pin
    JoinAcceptance:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
          nullable: true
        replaces:
          type: string
          description: A kiosk's id. It keeps its set-up, and its former device is revoked.
          nullable: true
        groupId:
          type: string
          description: For a new kiosk, in place of its key's group.
          nullable: true
        sameKiosk:
          type: boolean
          description: A `locked` SD card stays the kiosk that it was, and gets its data key back.
          nullable: true
      required:
      - code
    JoinAnswer:
      type: object
      properties:
        siteId:
          type: string
        machineId:
          type: string
          nullable: true
        dataKey:
          allOf:
          - $ref: '#/components/schemas/DataKeyCopy'
          description: For a locked SD card that was accepted with `sameKiosk`, for 10 minutes or until its first poll.
      required:
      - siteId
      - machineId
    JoinCall:
      type: object
      properties:
        secret:
          type: string
          description: 256 random bits.
          pattern: ^[0-9a-f]{64}$
        hostname:
          type: string
        key:
          type: string
          nullable: true
        siteId:
          type: string
          description: A kiosk of this site may ask without a key, as after a restore.
          nullable: true
        machineId:
          type: string
          nullable: true
        dataKeyIds:
          type: array
          items:
            type: string
          description: 'From an SD card that cannot open its files: one or two keys, each of which opens them.'
          nullable: true
      required:
      - secret
      - hostname
    JoinCodes:
      type: object
      properties:
        codes:
          type: array
          items:
            type: string
          description: At most 500. Case, dashes and spaces do not matter.
      required:
      - codes
    JoinKey:
      type: object
      properties:
        id:
          type: string
        groupId:
          type: string
        groupName:
          type: string
        hubUrl:
          type: string
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
          nullable: true
        expired:
          type: boolean
      required:
      - id
      - groupId
      - groupName
      - hubUrl
      - createdAt
      - expiresAt
      - expired
    JoinKeyPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/JoinKey'
        required:
        - items
    JoinRequest:
      type: object
      properties:
        id:
          type: string
        hostname:
          type: string
        address:
          type: string
        groupId:
          type: string
          nullable: true
        groupName:
          type: string
          nullable: true
        machineId:
          type: string
          description: The id that the kiosk says it had. Nothing proves that.
          nullable: true
        machineName:
          type: string
          nullable: true
        locked:
          type: boolean
          description: An SD card that cannot open its files, as after a move to another board.
        createdAt:
          type: string
          format: date-time
      required:
      - id
      - hostname
      - address
      - groupId
      - groupName
      - machineId
      - machineName
      - locked
      - createdAt
    JoinRequestPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/JoinRequest'
        required:
        - items
    KioskApplication:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        clientId:
          type: string
          maxLength: 100
          pattern: ^[A-Za-z0-9._~-]+$
        redirectUris:
          type: array
          items:
            type: string
            maxLength: 500
          minItems: 1
          maxItems: 10
        startUrl:
          type: string
          maxLength: 500
          description: Where the kiosk's screen goes after a grant.
        sessionSeconds:
          type: integer
          minimum: 1
          maximum: 3600
          default: 120
        opensRelay:
          type: boolean
          default: false
      required:
      - name
      - clientId
      - redirectUris
      - startUrl
      - sessionSeconds
      - opensRelay
      description: Every address is on loopback.
    KioskEvent:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: The same at every upload.
        at:
          type: string
          format: date-time
        granted:
          type: boolean
        reason:
          type: string
          nullable: true
        userId:
          type: string
          nullable: true
        name:
          type: string
          nullable: true
        credentialId:
          type: string
          nullable: true
        cardHash:
          type: string
          description: For an unknown card only.
          nullable: true
        clockTrusted:
          type: boolean
        qualification:
          type: string
          nullable: true
      required:
      - id
      - at
      - granted
      - clockTrusted
    KioskHealth:
      type: object
      properties:
        version:
          type: string
        readers:
          type: array
          items:
            $ref: '#/components/schemas/ReaderHealth'
        clockTrusted:
          type: boolean
        pendingEvents:
          type: integer
          format: int64
        faults:
          type: array
          items:
            type: string
        devices:
          allOf:
          - $ref: '#/components/schemas/DeviceSetup'
          description: The readers and outputs in use. Null before release 1.2.0.
          nullable: true
      required:
      - version
      - readers
      - clockTrusted
      - pendingEvents
      - faults
      - devices
      description: What a kiosk last said of its own health.
    KioskPublicKey:
      type: object
      properties:
        kty:
          type: string
        kid:
          type: string
        n:
          type: string
        e:
          type: string
      required:
      - kty
      - kid
      - n
      - e
      description: The public key that a kiosk signs tokens with, as a JSON Web Key.
    KioskRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: The same at every upload.
        key:
          type: string
          maxLength: 100
          description: The application's own id.
        at:
          type: string
          format: date-time
        clockTrusted:
          type: boolean
        clientId:
          type: string
        userId:
          type: string
        name:
          type: string
        swipeId:
          type: string
          format: uuid
        type:
          type: string
          maxLength: 100
        data:
          type: string
          description: The text of one JSON value, of at most 4,096 bytes.
      required:
      - id
      - key
      - at
      - clockTrusted
      - clientId
      - userId
      - name
      - swipeId
      - type
      - data
    KioskReport:
      type: object
      properties:
        version:
          type: string
        readers:
          type: array
          items:
            $ref: '#/components/schemas/ReaderState'
        clockTrusted:
          type: boolean
        pendingEvents:
          type: integer
          format: int64
        faultMessages:
          type: array
          items:
            $ref: '#/components/schemas/Message'
          description: For the hub to translate.
          nullable: true
        signingKey:
          allOf:
          - $ref: '#/components/schemas/KioskPublicKey'
          nullable: true
        hostname:
          type: string
          nullable: true
        devices:
          allOf:
          - $ref: '#/components/schemas/DeviceSetup'
          nullable: true
        protection:
          type: string
          enum:
          - NONE
          - BOARD_ID
          - BOARD_KEY
          - TPM
          - EXTERNAL
          - null
          nullable: true
        faults:
          type: array
          items:
            type: string
      required:
      - version
      - readers
      - clockTrusted
      - pendingEvents
      - faults
      description: What a kiosk says of its own health.
    KioskSettings:
      type: object
      properties:
        zone:
          type: string
        machineName:
          type: string
        rule:
          allOf:
          - $ref: '#/components/schemas/Rule'
          description: A kiosk refuses everyone if it is missing or has an unknown field.
          nullable: true
        maintenancePinHash:
          type: string
          nullable: true
        lockedDown:
          type: boolean
          description: Present only during a lockdown.
        language:
          type: string
          description: Present only if the hub sets it.
        relayMilliseconds:
          type: integer
          description: Present only if the hub sets it.
        application:
          allOf:
          - $ref: '#/components/schemas/KioskApplication'
          description: Present only if the kiosk has one.
        softwareVersion:
          type: string
        readers:
          type: array
          items:
            type: string
        outputs:
          $ref: '#/components/schemas/OutputWiring'
      required:
      - zone
      - machineName
      - rule
      - maintenancePinHash
    LastRun:
      type: object
      properties:
        lastSyncAt:
          type: string
          format: date-time
          nullable: true
        lastSyncStatus:
          type: string
          enum:
          - OK
          - OK_WITH_SKIPS
          - ERROR
          - null
          nullable: true
        lastError:
          type: string
          nullable: true
        lastWarning:
          type: string
          nullable: true
      required:
      - lastSyncAt
      - lastSyncStatus
      - lastError
      - lastWarning
    ListResult:
      type: object
      properties:
        added:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        removed:
          type: integer
          description: Those who left, were switched off, or lost their record to someone else.
        held:
          type: integer
          description: Those whom the guard keeps as they are, earlier holds included.
        takesEffectAt:
          type: string
          format: date-time
          description: Null for at once.
          nullable: true
        problems:
          type: array
          items:
            $ref: '#/components/schemas/RowProblem'
        heldGroups:
          type: integer
        joining:
          type: integer
          description: Those of the added who were in the hub as local people.
        newGroups:
          type: array
          items:
            type: string
        ignoredColumns:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        runId:
          type: string
          nullable: true
      required:
      - added
      - updated
      - unchanged
      - removed
      - held
      - takesEffectAt
      - problems
      - heldGroups
      - joining
      - newGroups
      - ignoredColumns
      - warnings
      - runId
    LocalGroup:
      type: object
      properties:
        id:
          type: string
        key:
          type: string
          description: What goes in a rule's `admit.groups`.
        name:
          type: string
        memberCount:
          type: integer
          format: int64
      required:
      - id
      - key
      - name
      - memberCount
    LocalGroupPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/LocalGroup'
        required:
        - items
    Lockdown:
      type: object
      properties:
        lockedDown:
          type: boolean
          description: The site's switch.
        since:
          type: string
          format: date-time
          nullable: true
        kiosks:
          type: integer
          description: How many kiosks should be locked down, by any switch. A revoked one counts until it hears of its revocation.
        notApplied:
          type: array
          items:
            $ref: '#/components/schemas/Machine'
          description: Those that have not confirmed it.
        notLifted:
          type: array
          items:
            $ref: '#/components/schemas/Machine'
          description: Kiosks that have not heard that their lockdown has ended.
        formerDevices:
          type: array
          items:
            $ref: '#/components/schemas/Machine'
          description: Locked kiosks whose replaced device has not heard that it was replaced.
        unknownAddresses:
          type: array
          items:
            type: string
          description: Of kiosks that call with a token which the hub does not know, so that no lockdown reaches them.
      required:
      - lockedDown
      - since
      - kiosks
      - notApplied
      - notLifted
      - formerDevices
      - unknownAddresses
    Login:
      type: object
      properties:
        email:
          type: string
        password:
          type: string
          format: password
      required:
      - email
      - password
      example:
        email: admin@smartbox.local
        password: ''
    Machine:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        rule:
          $ref: '#/components/schemas/Rule'
        ownRule:
          type: boolean
          description: False if `rule`, the one in force, is its group's.
        groupId:
          type: string
          nullable: true
        groupName:
          type: string
          x-only-unchanged: true
          nullable: true
        applicationId:
          type: string
          description: Its own, or else that of its group.
          nullable: true
        settings:
          $ref: '#/components/schemas/MachineSettings'
        lockedDown:
          type: boolean
          description: Its own switch only.
        lockedBy:
          type: array
          items:
            type: string
            enum:
            - KIOSK
            - GROUP
            - SITE
          description: The switches that lock it down now.
        settingsApplied:
          type: boolean
          description: It has confirmed its present name, rule, settings and lockdown, and has every person as that rule sees them.
        lockdownConfirmed:
          type: boolean
          description: The settings that it last confirmed lock it down.
        stillLocked:
          type: boolean
          description: Its lockdown was lifted, and it has not confirmed that.
        duplicateName:
          type: boolean
          description: Another kiosk that is not revoked has this name.
        enrolledAt:
          type: string
          format: date-time
          nullable: true
        revoked:
          type: boolean
          x-only-unchanged: true
          x-when-new: false
        online:
          type: boolean
          description: Heard in the last 90 seconds.
        lastSeenAt:
          type: string
          format: date-time
          nullable: true
        hostname:
          type: string
          nullable: true
        address:
          type: string
          description: Where its last report came from.
          nullable: true
        protection:
          type: string
          enum:
          - NONE
          - BOARD_ID
          - BOARD_KEY
          - TPM
          - EXTERNAL
          - null
          description: Where the key to its files comes from. Null before its first report, and for a 1.1.0 kiosk.
          nullable: true
        cacheVersion:
          type: integer
          format: int64
        versionsBehind:
          type: integer
          format: int64
        report:
          allOf:
          - $ref: '#/components/schemas/KioskHealth'
          nullable: true
        lastUploadMissingSince:
          type: string
          format: date-time
          description: When a device was revoked or replaced that has not yet sent its last events.
          nullable: true
      required:
      - id
      - name
      - rule
      - ownRule
      - groupId
      - groupName
      - applicationId
      - settings
      - lockedDown
      - lockedBy
      - settingsApplied
      - lockdownConfirmed
      - stillLocked
      - duplicateName
      - enrolledAt
      - revoked
      - online
      - lastSeenAt
      - hostname
      - address
      - protection
      - cacheVersion
      - versionsBehind
      - report
      - lastUploadMissingSince
      description: A kiosk.
    MachineChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: true
        rule:
          allOf:
          - $ref: '#/components/schemas/Rule'
          description: Changes the parts that are given, and makes `ownRule` true if the rule then differs. Null lifts every limit.
          nullable: true
        ownRule:
          type: boolean
          description: False makes the kiosk follow its group's rule.
          nullable: true
        groupId:
          type: string
          description: Alone, it also makes `ownRule` false.
          nullable: true
        lockedDown:
          type: boolean
          description: The kiosk's own switch.
          nullable: true
        applicationId:
          type: string
          description: In place of its group's.
          nullable: true
        settings:
          allOf:
          - $ref: '#/components/schemas/MachineSettings'
          nullable: true
    MachineGroup:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        rule:
          $ref: '#/components/schemas/Rule'
        settings:
          $ref: '#/components/schemas/MachineGroupSettings'
        lockedDown:
          type: boolean
        kiosks:
          type: integer
          format: int64
          description: How many it has that are not revoked.
      required:
      - id
      - name
      - rule
      - settings
      - lockedDown
      - kiosks
      description: Kiosks that share a rule and settings.
    MachineGroupChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: true
        rule:
          allOf:
          - $ref: '#/components/schemas/Rule'
          nullable: true
        settings:
          allOf:
          - $ref: '#/components/schemas/MachineGroupSettings'
          nullable: true
        lockedDown:
          type: boolean
          nullable: true
      description: A field or a setting that is left out keeps its value. A new group needs a name.
      example:
        name: Gates
        settings:
          language: pl
          relayMilliseconds: 1500
    MachineGroupPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/MachineGroup'
        required:
        - items
    MachineGroupSettings:
      type: object
      properties:
        language:
          type: string
          description: '`pl` or `en`.'
          nullable: true
        relayMilliseconds:
          type: integer
          minimum: 10
          maximum: 60000
          nullable: true
        applicationId:
          type: string
          nullable: true
        visitorsWelcome:
          type: boolean
          description: Reception may issue PINs although the rule does not admit everyone.
          nullable: true
        readers:
          type: array
          items:
            type: string
          maxItems: 8
          description: Reader specs, in place of those in `kiosk.toml`. Only Wiegand pins and devices under `/dev`.
          nullable: true
        outputs:
          allOf:
          - $ref: '#/components/schemas/OutputWiring'
          nullable: true
        softwareVersion:
          type: string
          description: 'The version to update to: three numbers, such as `1.2.1`.'
          nullable: true
      description: Null leaves a setting to each kiosk.
    MachineMove:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 5000
        groupId:
          type: string
          nullable: true
      required:
      - ids
      - groupId
    MachinePage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Machine'
        required:
        - items
    MachineSettings:
      type: object
      properties:
        visitorsWelcome:
          type: boolean
          description: Reception may issue PINs although the rule does not admit everyone.
          nullable: true
        readers:
          type: array
          items:
            type: string
          maxItems: 8
          description: Reader specs, in place of those in `kiosk.toml`. Only Wiegand pins and devices under `/dev`.
          nullable: true
        outputs:
          allOf:
          - $ref: '#/components/schemas/OutputWiring'
          nullable: true
        softwareVersion:
          type: string
          description: 'The version to update to: three numbers, such as `1.2.1`.'
          nullable: true
      description: A kiosk's own settings. Null leaves a setting to its group. In a change, one that is left out stays.
    MembersRemoved:
      type: object
      properties:
        ok:
          type: boolean
        removed:
          type: integer
      required:
      - ok
      - removed
    Membership:
      type: object
      properties:
        groupNumber:
          type: string
        firstSeenAt:
          type: string
          format: date-time
        deactivatedAt:
          type: string
          format: date-time
          nullable: true
      required:
      - groupNumber
      - firstSeenAt
      - deactivatedAt
    MenuAction:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        action:
          type: string
          maxLength: 60
        detail:
          type: string
          maxLength: 500
      required:
      - id
      - at
      - action
      - detail
      description: Something a technician did in a kiosk's menu.
    Message:
      type: object
      properties:
        code:
          type: string
        arguments:
          type: array
          items: {}
          description: Each is text, a list or another message.
      required:
      - code
      - arguments
      description: A code from the catalogue of messages.
    MirrorGroup:
      type: object
      properties:
        groupNumber:
          type: string
        name:
          type: string
        memberCount:
          type: integer
          format: int64
        firstSeenAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        deactivatedAt:
          type: string
          format: date-time
          nullable: true
      required:
      - groupNumber
      - name
      - memberCount
      - firstSeenAt
      - lastSeenAt
      - deactivatedAt
    MirrorGroupPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/MirrorGroup'
        required:
        - items
    MirrorMember:
      type: object
      properties:
        userNumber:
          type: string
        name:
          type: string
        firstSeenAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        deactivatedAt:
          type: string
          format: date-time
          nullable: true
        smartboxUserId:
          type: string
          nullable: true
        held:
          type: boolean
          description: ErgoFlow has dropped it, and the guard keeps it.
      required:
      - userNumber
      - name
      - firstSeenAt
      - lastSeenAt
      - deactivatedAt
      - smartboxUserId
      - held
      description: A membership, present or past.
    MirrorMemberPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/MirrorMember'
        required:
        - items
    MirrorUser:
      type: object
      properties:
        sourceId:
          type: string
        userNumber:
          type: string
          description: As it was first written.
        name:
          type: string
        allowLogin:
          type: boolean
        standing:
          type: string
          enum:
          - ALLOWED
          - HELD
          - SWITCHED_OFF
          - LEFT
        listed:
          type: boolean
          description: Whether the last pull listed them.
        firstSeenAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        deactivatedAt:
          type: string
          format: date-time
          nullable: true
        period:
          allOf:
          - $ref: '#/components/schemas/Validity'
          nullable: true
        nextPeriod:
          allOf:
          - $ref: '#/components/schemas/Validity'
          nullable: true
        smartboxUserId:
          type: string
          nullable: true
        smartboxUserActive:
          type: boolean
          nullable: true
      required:
      - sourceId
      - userNumber
      - name
      - allowLogin
      - standing
      - listed
      - firstSeenAt
      - lastSeenAt
      - deactivatedAt
      - period
      - nextPeriod
      - smartboxUserId
      - smartboxUserActive
      description: A person as ErgoFlow last listed them.
    MirrorUserPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/MirrorUser'
        required:
        - items
    MovedMachines:
      type: object
      properties:
        moved:
          type: integer
      required:
      - moved
    NewApiToken:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        role:
          type: string
          enum:
          - ADMIN
          - RECEPTION
          - TECHNICIAN
          - AUDITOR
          - SAFETY
          - APPLICATION
          - UPLOADER
        sourceId:
          type: string
          description: The list that an `UPLOADER` may upload. No other role takes one.
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
      required:
      - name
      - role
      example:
        name: Stock server
        role: APPLICATION
    NewCard:
      type: object
      properties:
        cardNumber:
          type: string
        label:
          type: string
          maxLength: 100
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: Lends the card until then. Reception may lend for at most 14 days.
          nullable: true
      required:
      - cardNumber
    NewCommand:
      type: object
      properties:
        type:
          type: string
          enum:
          - SYNC
          - REBUILD
          - CHECK
          - LOG
          - OPEN
          - RESTART
      required:
      - type
    NewJoinKey:
      type: object
      properties:
        groupId:
          type: string
        hubUrl:
          type: string
          description: As the kiosks reach the hub. Without it, the address of this request.
          nullable: true
        caCertificate:
          type: string
          description: PEM. Without it, the top of the hub's own chain, if that is not public.
          nullable: true
        expiresAt:
          type: string
          format: date-time
          nullable: true
      required:
      - groupId
    NewMachine:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: false
        rule:
          allOf:
          - $ref: '#/components/schemas/Rule'
          description: Given alone, it also makes `ownRule` true.
          nullable: true
        ownRule:
          type: boolean
          description: False makes the kiosk follow its group's rule.
          nullable: true
        groupId:
          type: string
          description: Alone, it also makes `ownRule` false.
          nullable: true
        lockedDown:
          type: boolean
          description: The kiosk's own switch.
          nullable: true
        applicationId:
          type: string
          description: In place of its group's.
          nullable: true
        settings:
          allOf:
          - $ref: '#/components/schemas/MachineSettings'
          nullable: true
      required:
      - name
      example:
        name: Gate 1
    NewPassword:
      type: object
      properties:
        currentPassword:
          type: string
          format: password
        newPassword:
          type: string
          format: password
          minLength: 10
      required:
      - currentPassword
      - newPassword
    NewPin:
      type: object
      properties:
        pin:
          type: string
          format: password
          minLength: 6
          maxLength: 12
          description: Digits only.
      required:
      - pin
    NotePage:
      type: object
      properties:
        last:
          type: string
          description: What the next poll names.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/SealedNote'
        more:
          type: boolean
        handBack:
          type: boolean
          description: The hub lacks the note. The kiosk must apply nothing from this page.
        keptSince:
          type: string
          format: date-time
          description: The kiosk may drop older notes.
      required:
      - last
      - notes
      - more
      - handBack
    OAuthError:
      allOf:
      - $ref: '#/components/schemas/Problem'
      - type: object
        properties:
          error_description:
            type: string
            description: The message in English.
        required:
        - error_description
    OutputWire:
      type: object
      properties:
        pin:
          type: integer
          minimum: 0
          maximum: 53
          description: A GPIO number.
        activeLow:
          type: boolean
          description: A low level switches it on. False if left out.
          nullable: true
      required:
      - pin
    OutputWiring:
      type: object
      properties:
        relay:
          allOf:
          - $ref: '#/components/schemas/OutputWire'
          nullable: true
        grantLight:
          allOf:
          - $ref: '#/components/schemas/OutputWire'
          nullable: true
        refusalLight:
          allOf:
          - $ref: '#/components/schemas/OutputWire'
          nullable: true
        buzzer:
          allOf:
          - $ref: '#/components/schemas/OutputWire'
          nullable: true
      description: The pins, in place of those in `kiosk.toml`. A part that is left out is not wired.
    OwnQualification:
      allOf:
      - $ref: '#/components/schemas/QualifiedPerson'
      - type: object
        properties:
          qualificationId:
            type: string
          qualification:
            type: string
            description: Its name.
        required:
        - qualificationId
        - qualification
    OwnQualificationPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/OwnQualification'
        required:
        - items
    Page:
      type: object
      properties:
        total:
          type: integer
          format: int64
        page:
          type: integer
        perPage:
          type: integer
        capped:
          type: boolean
          description: Present if the count stopped at `total`. Only events and records are counted so.
      required:
      - total
      - page
      - perPage
      description: What every list has beside its `items`.
    Pass:
      type: object
      properties:
        machineId:
          type: string
        validFrom:
          type: string
          format: date-time
        validUntil:
          type: string
          format: date-time
        used:
          type: boolean
      required:
      - machineId
      - validFrom
      - validUntil
      - used
      description: Where and when a visitor's PIN works.
    Period:
      type: object
      properties:
        kind:
          type: string
          enum:
          - CARD
          - SPELLING
          - GROUP
          - USABLE
          - REFUSED
          - QUALIFIED
          - ALLOWED
          - BLOCKED
        subject:
          type: string
          description: A card's id, a group's number or a qualification's id.
        label:
          type: string
        since:
          type: string
          format: date-time
        until:
          type: string
          format: date-time
          nullable: true
      required:
      - kind
      - subject
      - label
      - since
      - until
      description: A time for which something was true of a person.
    PinState:
      type: object
      properties:
        set:
          type: boolean
      required:
      - set
    Polled:
      type: object
      properties:
        next:
          type: string
          description: The `after` of the next request.
      required:
      - next
    Preview:
      allOf:
      - $ref: '#/components/schemas/Counts'
      - type: object
        properties:
          ok:
            type: boolean
          changes:
            type: array
            items:
              $ref: '#/components/schemas/RunChange'
            description: 'The first 5,000: holds, skips and deactivations before the rest.'
          changesTotal:
            type: integer
          warnings:
            type: array
            items:
              type: string
        required:
        - ok
        - changes
        - changesTotal
        - warnings
    Problem:
      type: object
      properties:
        error:
          type: string
          description: A code for programs.
        message:
          type: string
          description: One sentence for people.
        siteId:
          type: string
          description: With status 410 only.
      required:
      - error
      - message
      description: The body of every error.
      example:
        error: not_found
        message: There is no such user.
    Profile:
      type: object
      properties:
        loginPath:
          type: string
        loginEmailField:
          type: string
        loginPasswordField:
          type: string
        tokenField:
          type: string
        tokenHeader:
          type: string
        tokenScheme:
          type: string
        usersPath:
          type: string
        groupsPrefix:
          type: string
        pageParameter:
          type: string
        perPageParameter:
          type: string
        perPage:
          type: integer
          minimum: 1
          maximum: 10000
        userNumberField:
          type: string
        allowLoginField:
          type: string
        firstNameField:
          type: string
        lastNameField:
          type: string
        nameField:
          type: string
        groupNumberField:
          type: string
        groupNameField:
          type: string
        memberNumberField:
          type: string
        zone:
          type: string
          description: The time zone in which `clientTime` is written.
        visitorPath:
          type: string
          description: Where visitors are reported; null turns reporting off.
          nullable: true
        personIdField:
          type: string
          description: A field that stays the same for one person, whatever their card.
          nullable: true
        allowLoginTrueValue:
          type: string
          description: The value of allowLoginField that allows a card, such as T. Set it together with allowLoginFalseValue.
          nullable: true
        allowLoginFalseValue:
          type: string
          description: The value of allowLoginField that stops a card, such as N.
          nullable: true
      x-error: bad_profile
      description: What is assumed about ErgoFlow's API. A change names only the fields that differ.
    Provisioning:
      type: object
      properties:
        provisionRunning:
          type: boolean
        provisionTotal:
          type: integer
          description: In people; 0 while fetching and after a run.
        provisionDone:
          type: integer
          description: In people; 0 while fetching and after a run.
        provisionLabel:
          type: string
          description: The phase of the run that is going.
          nullable: true
        provisionStartedAt:
          type: string
          format: date-time
          nullable: true
        provisionFinishedAt:
          type: string
          format: date-time
          nullable: true
      required:
      - provisionRunning
      - provisionTotal
      - provisionDone
      - provisionLabel
      - provisionStartedAt
      - provisionFinishedAt
    Qualification:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        warnDays:
          type: integer
          description: How many days before its end a holder is named in the warning. It goes weekly, or daily if this is under 7.
        emails:
          type: array
          items:
            type: string
          description: Who gets the warning.
      required:
      - id
      - name
      - warnDays
      - emails
      description: A licence, a training or a medical check.
    QualificationChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          description: Needed for a new qualification.
          nullable: true
        warnDays:
          type: integer
          minimum: 0
          maximum: 365
          description: A new qualification has 30.
          nullable: true
        emails:
          type: array
          items:
            type: string
          maxItems: 20
          description: Null keeps them, and `[]` removes them.
          nullable: true
      example:
        name: Forklift licence
        warnDays: 30
        emails:
        - safety@example.com
    QualificationDates:
      type: object
      properties:
        first:
          $ref: '#/components/schemas/Validity'
        next:
          allOf:
          - $ref: '#/components/schemas/Validity'
          nullable: true
      required:
      - first
      - next
    QualificationImport:
      allOf:
      - $ref: '#/components/schemas/ImportResult'
      - type: object
        properties:
          losingTime:
            type: array
            items:
              type: integer
            description: The rows that take away time which someone has now. They come first in `rows`.
          givenBack:
            type: array
            items:
              type: integer
            description: The rows that give a qualification which was withdrawn.
        required:
        - losingTime
        - givenBack
    QualificationPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Qualification'
        required:
        - items
    QualifiedPeriod:
      type: object
      properties:
        validFrom:
          type: string
          format: date-time
          description: Null sets no start.
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: The first instant at which it is no longer valid. With null, or without the field, it never ends.
          nullable: true
    QualifiedPerson:
      type: object
      properties:
        userId:
          type: string
        name:
          type: string
        active:
          type: boolean
          description: Whether the person is active, apart from the qualification.
        validFrom:
          type: string
          format: date-time
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: The first instant at which it is no longer valid.
          nullable: true
        state:
          type: string
          enum:
          - NOT_YET
          - VALID
          - ENDED
        next:
          allOf:
          - $ref: '#/components/schemas/Validity'
          description: A period that follows after a break.
          nullable: true
      required:
      - userId
      - name
      - active
      - validFrom
      - validUntil
      - state
      - next
      description: The dates are those of the running period, or else of the coming one, or else of the last.
    QualifiedPersonPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/QualifiedPerson'
        required:
        - items
    ReaderHealth:
      type: object
      properties:
        spec:
          type: string
        connected:
          type: boolean
        problem:
          type: string
          nullable: true
      required:
      - spec
      - connected
      - problem
    ReaderState:
      type: object
      properties:
        spec:
          type: string
        connected:
          type: boolean
        problemMessage:
          allOf:
          - $ref: '#/components/schemas/Message'
          nullable: true
      required:
      - spec
      - connected
    Receipt:
      type: object
      properties:
        siteId:
          type: string
        accepted:
          type: integer
          description: Those that the hub already held included.
        rejected:
          type: array
          items:
            $ref: '#/components/schemas/Rejection'
          description: Entries that the hub will never take.
        resend:
          type: boolean
          description: The hub has lost events, so the kiosk should upload all that it has.
        dataKeyId:
          type: string
          description: Of the data key that the hub holds of this device, or empty.
      required:
      - siteId
      - accepted
      - rejected
      - resend
    Rejection:
      type: object
      properties:
        id:
          type: string
        reason:
          type: string
      required:
      - id
      - reason
    RowProblem:
      type: object
      properties:
        row:
          type: integer
        message:
          type: string
      required:
      - row
      - message
    RowResult:
      type: object
      properties:
        row:
          type: integer
          description: As a spreadsheet numbers it.
        name:
          type: string
        outcome:
          type: string
          enum:
          - REFUSED
          - UPDATED
          - ADDED
          - UNCHANGED
        details:
          type: array
          items:
            type: string
      required:
      - row
      - name
      - outcome
      - details
    Rule:
      type: object
      properties:
        admit:
          allOf:
          - $ref: '#/components/schemas/Admit'
          nullable: true
        hours:
          type: array
          items:
            $ref: '#/components/schemas/Hours'
          nullable: true
        maxOfflineHours:
          type: integer
          minimum: 1
          maximum: 8784
          description: How old a kiosk's cache may grow before it refuses.
          nullable: true
        closed:
          type: array
          items:
            $ref: '#/components/schemas/Closure'
          maxItems: 200
          description: Left out of a reply if there are none.
          nullable: true
        requires:
          type: array
          items:
            type: string
          maxItems: 20
          description: The ids of the qualifications that a person needs, all of them. Left out if there are none, and never sent to a kiosk.
          nullable: true
      x-error: bad_rule
      description: A kiosk's limits. A part that is null sets none; an empty list admits nobody. In a change, a part that is left out stays. A
        local group or a person that does not exist, and a new closed date that is over, get 400 `bad_rule`.
      example:
        admit:
          groups:
          - magazyn
          users: []
        hours:
        - days:
          - MONDAY
          from: '22:00'
          to: 06:00
        maxOfflineHours: 72
    Run:
      allOf:
      - $ref: '#/components/schemas/Counts'
      - type: object
        properties:
          id:
            type: string
          sourceId:
            type: string
          trigger:
            type: string
            enum:
            - MANUAL
            - SCHEDULED
            - UNKNOWN_CARD
            - RESTORE
            - APPROVAL
            - UPLOAD
            - WAITING_UPLOAD
            - PERIOD_START
          status:
            type: string
            enum:
            - RUNNING
            - OK
            - OK_WITH_SKIPS
            - ERROR
          startedAt:
            type: string
            format: date-time
          finishedAt:
            type: string
            format: date-time
            nullable: true
          error:
            type: string
            nullable: true
          warning:
            type: string
            description: Something that did not stop the run.
            nullable: true
          durationMs:
            type: integer
            format: int64
            nullable: true
        required:
        - id
        - sourceId
        - trigger
        - status
        - startedAt
        - finishedAt
        - error
        - warning
        - durationMs
    RunChange:
      type: object
      properties:
        userNumber:
          type: string
          nullable: true
        name:
          type: string
        change:
          type: string
          enum:
          - ADDED
          - ADDED_SWITCHED_OFF
          - LINKED
          - JOINED
          - NEW_HOLDER
          - RENAMED
          - NUMBER_RETURNED
          - NUMBER_ADDED
          - IDENTIFIED
          - REACTIVATED
          - RETURNED
          - CARD_GIVEN
          - RESPELLED
          - CARD_ADDED
          - CARD_REPLACED
          - DATES_CHANGED
          - RENUMBERED
          - MOVED
          - SWITCHED_OFF
          - LINKED_SWITCHED_OFF
          - LEFT
          - NUMBER_LOST
          - HELD
          - CHANGE_HELD
          - GROUP_HELD
          - BAD_NUMBER
          - BAD_ROW
          - RECORDS_DISAGREE
          - UNREADABLE_ALLOW_LOGIN
          - CARD_TAKEN
          - SPELLINGS_CLASH
          - SPELLING_TAKEN
          - BAD_GROUP
          - GROUP_REFUSED
          - UNREADABLE_GROUP
        reason:
          type: string
          description: A sentence that says why.
        detail:
          type: string
          description: A former name, or what could not be read.
      required:
      - userNumber
      - name
      - change
      - reason
      - detail
      description: What a run did about one person or group.
    RunChangePage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/RunChange'
        required:
        - items
    RunPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Run'
        required:
        - items
    RunStart:
      type: object
      properties:
        ok:
          type: boolean
        started:
          type: boolean
          description: False while another run is going.
        runId:
          type: string
          description: The run that is going.
          nullable: true
      required:
      - ok
      - started
      - runId
    SamplePerson:
      type: object
      properties:
        name:
          type: string
        active:
          type: boolean
        cards:
          type: integer
        attributes:
          type: array
          items:
            type: string
        problem:
          type: string
          nullable: true
      required:
      - name
      - active
      - cards
      - attributes
      - problem
    SealedNote:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        sealed:
          type: string
      required:
      - id
      - at
      - sealed
      description: A note of a stop or of its undoing, which only the hub can read.
    Session:
      type: object
      properties:
        token:
          type: string
          description: 'Send it as `Authorization: Bearer`. It lasts 12 hours.'
      required:
      - token
    Source:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        kind:
          type: string
          enum:
          - ERGOFLOW
          - LIST
          - LDAP
        guard:
          $ref: '#/components/schemas/Guard'
        groupIds:
          type: array
          items:
            type: string
        expectedEveryHours:
          type: integer
          nullable: true
        ldap:
          allOf:
          - $ref: '#/components/schemas/DirectoryConfig'
          nullable: true
        enabled:
          type: boolean
          nullable: true
        startsAfterFirstSync:
          type: boolean
          nullable: true
        intervalMinutes:
          type: integer
          nullable: true
        nextSyncAt:
          type: string
          format: date-time
          nullable: true
        lastGoodAt:
          type: string
          format: date-time
          nullable: true
        staleAt:
          type: string
          format: date-time
          description: From then on it is overdue.
          nullable: true
      required:
      - id
      - name
      - kind
      - guard
      - groupIds
      - expectedEveryHours
      - ldap
      - enabled
      - startsAfterFirstSync
      - intervalMinutes
      - nextSyncAt
      - lastGoodAt
      - staleAt
    SourceChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          nullable: true
        kind:
          type: string
          enum:
          - ERGOFLOW
          - LIST
          - LDAP
          - null
          nullable: true
        guard:
          allOf:
          - $ref: '#/components/schemas/Guard'
          description: Null restores the defaults.
          nullable: true
        groupIds:
          type: array
          items:
            type: string
          maxItems: 1000
          description: The local groups that it may fill.
          nullable: true
        expectedEveryHours:
          type: integer
          minimum: 1
          maximum: 8784
          description: Of a list. A missing upload raises an alert, and stops nobody. Null expects none.
          nullable: true
        ldap:
          allOf:
          - $ref: '#/components/schemas/DirectoryChange'
          nullable: true
        enabled:
          type: boolean
          nullable: true
        startsAfterFirstSync:
          type: boolean
          description: 'With true, `enabled: false` only repeats a GET and turns nothing off.'
          nullable: true
        intervalMinutes:
          type: integer
          minimum: 1
          maximum: 10080
          nullable: true
      description: Only the fields given change. A new source needs `name` and `kind`.
      example:
        name: Agencja 1
        kind: LIST
        expectedEveryHours: 24
    SourceStatus:
      allOf:
      - $ref: '#/components/schemas/Source'
      - type: object
        properties:
          health:
            type: string
            enum:
            - FAILING
            - STALE
            - HELD
            - PROBLEMS
            - UNUSED
            - OK
          people:
            type: integer
            format: int64
            description: Those whom it allows now.
          held:
            type: integer
            format: int64
          heldGroups:
            type: integer
            format: int64
          running:
            allOf:
            - $ref: '#/components/schemas/Run'
            nullable: true
          lastRun:
            allOf:
            - $ref: '#/components/schemas/Run'
            nullable: true
          waitingUntil:
            type: string
            format: date-time
            description: When its waiting upload takes effect.
            nullable: true
        required:
        - health
        - people
        - held
        - heldGroups
        - running
        - lastRun
        - waitingUntil
    SourceStatusPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/SourceStatus'
        required:
        - items
    TakenNotes:
      type: object
      properties:
        siteId:
          type: string
        last:
          type: string
      required:
      - siteId
      - last
    TemporaryPassword:
      type: object
      properties:
        email:
          type: string
        password:
          type: string
      required:
      - email
      - password
    TokenToCheck:
      type: object
      properties:
        token:
          type: string
        client_secret:
          type: string
          description: The API token, for a library that sends no header. `client_id` is ignored.
          nullable: true
      required:
      - token
    TokenToTrade:
      type: object
      properties:
        grant_type:
          type: string
          enum:
          - urn:ietf:params:oauth:grant-type:token-exchange
        subject_token:
          type: string
        subject_token_type:
          type: string
          default: urn:ietf:params:oauth:token-type:access_token
          nullable: true
      required:
      - grant_type
      - subject_token
    TradedToken:
      type: object
      properties:
        access_token:
          type: string
        issued_token_type:
          type: string
        token_type:
          type: string
        expires_in:
          type: integer
          format: int64
      required:
      - access_token
      - issued_token_type
      - token_type
      - expires_in
    Upload:
      type: object
      properties:
        after:
          type: string
          format: uuid
          description: The last event or record that a hub accepted from this kiosk.
          nullable: true
        events:
          type: array
          items:
            $ref: '#/components/schemas/KioskEvent'
        actions:
          type: array
          items:
            $ref: '#/components/schemas/MenuAction'
        records:
          type: array
          items:
            $ref: '#/components/schemas/KioskRecord'
          nullable: true
      required:
      - events
      - actions
      description: At most 500 events, actions and records together.
    User:
      type: object
      properties:
        id:
          type: string
        email:
          type: string
        name:
          type: string
        role:
          type: string
          enum:
          - EMPLOYEE
          - ADMIN
          - RECEPTION
          - TECHNICIAN
          - AUDITOR
          - SAFETY
        source:
          type: string
          enum:
          - ERGOFLOW
          - LIST
          - LDAP
          - MANUAL
          - RESTORED
        sources:
          type: array
          items:
            type: string
        employeeNumber:
          type: string
          description: Links the person to ErgoFlow; it is not itself a card.
          nullable: true
        active:
          type: boolean
          x-only-unchanged: true
          x-when-new: true
          description: Allowed by ErgoFlow, within their dates, not blocked and not stopped by a question.
        blocked:
          type: boolean
        identityInDoubt:
          type: boolean
          description: A "same person?" question about them is open.
        formerName:
          type: string
          description: The earlier person's name in that question.
          nullable: true
        validFrom:
          type: string
          format: date-time
          description: When their cards start to work.
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: The first instant at which they no longer work.
          nullable: true
      required:
      - id
      - email
      - name
      - role
      - source
      - sources
      - employeeNumber
      - active
      - blocked
      - identityInDoubt
      - formerName
      - validFrom
      - validUntil
    UserChange:
      type: object
      properties:
        email:
          type: string
          maxLength: 254
          nullable: true
        name:
          type: string
          maxLength: 200
          description: Needed for a new person.
          nullable: true
        role:
          type: string
          enum:
          - EMPLOYEE
          - ADMIN
          - RECEPTION
          - TECHNICIAN
          - AUDITOR
          - SAFETY
          - null
          nullable: true
        employeeNumber:
          type: string
          description: Empty text clears it.
          nullable: true
        blocked:
          type: boolean
          nullable: true
        validFrom:
          type: string
          format: date-time
          description: When their cards start to work.
          nullable: true
        validUntil:
          type: string
          format: date-time
          description: The first instant at which they no longer work.
          nullable: true
      description: Name, number and address of a person from ErgoFlow cannot be changed. A null clears a date.
      example:
        name: Employee 0042
    UserInFull:
      allOf:
      - $ref: '#/components/schemas/User'
      - type: object
        properties:
          credentials:
            type: array
            items:
              $ref: '#/components/schemas/Credential'
            x-only-unchanged: true
            x-when-new: []
          groups:
            type: array
            items:
              type: string
            x-only-unchanged: true
            x-when-new: []
        required:
        - credentials
        - groups
    UserMerge:
      type: object
      properties:
        userId:
          type: string
          description: The person who goes.
      required:
      - userId
    UserPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/User'
        required:
        - items
    Validity:
      type: object
      properties:
        from:
          type: string
          format: date-time
          nullable: true
        until:
          type: string
          format: date-time
          nullable: true
      required:
      - from
      - until
    Visit:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        machineId:
          type: string
        validFrom:
          type: string
          format: date-time
          description: Within 366 days of today.
        validUntil:
          type: string
          format: date-time
          description: Within 366 days of today.
      required:
      - name
      - machineId
      - validFrom
      - validUntil
    Visitor:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        machineId:
          type: string
        machineName:
          type: string
        validFrom:
          type: string
          format: date-time
        validUntil:
          type: string
          format: date-time
        status:
          type: string
          enum:
          - WAITING
          - VALID
          - USED
          - EXPIRED
          - WITHDRAWN
          - KIOSK_REVOKED
          - KIOSK_NOT_ENROLLED
        issuedAt:
          type: string
          format: date-time
        usedAt:
          type: string
          format: date-time
          nullable: true
        report:
          allOf:
          - $ref: '#/components/schemas/VisitorReport'
          description: Null if ErgoFlow was not to be told.
          nullable: true
      required:
      - id
      - name
      - machineId
      - machineName
      - validFrom
      - validUntil
      - status
      - issuedAt
      - usedAt
      - report
    VisitorData:
      type: object
      properties:
        exportedAt:
          type: string
          format: date-time
        visitor:
          $ref: '#/components/schemas/Visitor'
        audit:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
        events:
          type: array
          items:
            $ref: '#/components/schemas/Event'
        applicationRecords:
          type: array
          items:
            $ref: '#/components/schemas/ApplicationRecord'
      required:
      - exportedAt
      - visitor
      - audit
      - events
      - applicationRecords
    VisitorPage:
      allOf:
      - $ref: '#/components/schemas/Page'
      - type: object
        properties:
          items:
            type: array
            items:
              $ref: '#/components/schemas/Visitor'
        required:
        - items
    VisitorReport:
      type: object
      properties:
        delivered:
          type: boolean
        deliveredAt:
          type: string
          format: date-time
          nullable: true
        attempts:
          type: integer
        nextAttemptAt:
          type: string
          format: date-time
          nullable: true
        error:
          type: string
          nullable: true
      required:
      - delivered
      - deliveredAt
      - attempts
      - nextAttemptAt
      - error
    WaitingUpload:
      allOf:
      - $ref: '#/components/schemas/ListResult'
      - type: object
        properties:
          uploadedAt:
            type: string
            format: date-time
          rows:
            type: integer
        required:
        - uploadedAt
        - rows
tags:
- name: Sign-in
  description: Sessions of the hub's admins.
- name: Sync
  description: Connecting to ErgoFlow, and the runs that pull from it.
- name: Sources
  description: Lists and directories, which say who is allowed as ErgoFlow does.
- name: Mirror
  description: What ErgoFlow last listed.
- name: People
  description: Users and their cards.
- name: Qualifications
  description: Licences, trainings and medical checks, which a rule can require.
- name: Keycloak
  description: The accounts that follow the people.
- name: Privacy
  description: Export and erasure of one person's data.
- name: Kiosks
  description: Adding, limiting and revoking kiosks.
- name: Visitors
  description: One-time PINs.
- name: Alerts
  description: What needs attention, and who hears of it.
- name: Applications
  description: 'Sign-in by swipe: applications, their tokens and their records.'
- name: Records
  description: Decisions at kiosks, and changes by admins.
- name: Device
  description: What a kiosk calls. It shares no token with the admins.
- name: Operations
  description: Health and metrics.
paths:
  /health/live:
    get:
      tags:
      - Operations
      operationId: live
      summary: Tell whether the hub answers
      security: []
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /health/ready:
    get:
      tags:
      - Operations
      operationId: ready
      summary: Tell whether its database answers too
      security: []
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          description: The database, or Keycloak where the route needs it, is not answering.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /metrics:
    get:
      tags:
      - Operations
      operationId: metrics
      summary: Give metrics to Prometheus
      description: It is 404 until `SMARTBOX_METRICS_TOKEN` is set.
      security:
      - monitor: []
      responses:
        '200':
          description: Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /alerts:
    get:
      tags:
      - Alerts
      operationId: listAlerts
      summary: List the present conditions, with no grace period
      description: A technician gets those about kiosks.
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /alerts/config:
    get:
      tags:
      - Alerts
      operationId: getAlertConfig
      summary: Read who is told of alerts
      security:
      - admin: []
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertConfig'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Alerts
      operationId: changeAlertConfig
      summary: Change who is told of alerts
      description: An absent field stays as it is. Null or empty text clears an address or the secret.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AlertConfigChange'
      responses:
        '200':
          description: The new settings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertConfig'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /alerts/test:
    post:
      tags:
      - Alerts
      operationId: testAlerts
      summary: Send a test on each channel that is set up
      security:
      - admin: []
      responses:
        '200':
          description: One result for each channel.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlertTests'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /visitors/{id}/export:
    get:
      tags:
      - Privacy
      operationId: exportVisitor
      summary: Export all that the hub holds on one visit
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The visit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VisitorData'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /visitors/{id}/erase:
    post:
      tags:
      - Privacy
      operationId: eraseVisitor
      summary: Erase a visit and its PIN
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Erased. Its events and audit rows stay, with no name.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /auth/login:
    post:
      tags:
      - Sign-in
      operationId: signIn
      summary: Sign in as the local admin
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Login'
      responses:
        '200':
          description: A session.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Ten attempts from this address failed within five minutes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /auth/logout:
    post:
      tags:
      - Sign-in
      operationId: signOut
      summary: End this session
      security:
      - admin: []
      responses:
        '204':
          description: Ended.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /auth/password:
    post:
      tags:
      - Sign-in
      operationId: changePassword
      summary: Change the local admin's password
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPassword'
      responses:
        '200':
          description: A new session; all others have ended.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Ten attempts from this address failed within five minutes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/config:
    get:
      tags:
      - Sync
      operationId: getConfig
      summary: Read the connection and the progress of a run
      security:
      - admin: []
      responses:
        '200':
          description: The config.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Config'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Sync
      operationId: changeConfig
      summary: Change the connection
      description: The schedule's interval starts again, unless the request sends `guard` or `profile` and keeps the interval.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfigChange'
      responses:
        '200':
          description: The config as it now stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Config'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/test:
    post:
      tags:
      - Sync
      operationId: testConnection
      summary: Sign in to ErgoFlow and read one page
      security:
      - admin: []
      responses:
        '200':
          description: The result, good or bad. Nothing is written.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConnectionTest'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/preview:
    post:
      tags:
      - Sync
      operationId: preview
      summary: Show what a run would do
      security:
      - admin: []
      responses:
        '200':
          description: The plan. Nothing is written.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '502':
          description: ErgoFlow failed; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/sync:
    post:
      tags:
      - Sync
      operationId: startSync
      summary: Start a run
      description: It works with the schedule off.
      security:
      - admin: []
      responses:
        '200':
          description: At once; the run goes on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunStart'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/sync-history:
    get:
      tags:
      - Sync
      operationId: listRuns
      summary: List runs, newest first
      security:
      - admin: []
      parameters:
      - name: limit
        in: query
        required: false
        description: Another name for `perPage`.
        schema:
          type: integer
          minimum: 1
          maximum: 200
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/sync-history/{id}/changes:
    get:
      tags:
      - Sync
      operationId: listRunChanges
      summary: List what a run did to each person, and why
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunChangePage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/held/approve:
    post:
      tags:
      - Sync
      operationId: approveHeld
      summary: Deactivate held people
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Approval'
      responses:
        '200':
          description: Done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Approved'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/held-groups/approve:
    post:
      tags:
      - Sync
      operationId: approveHeldGroups
      summary: Take the held members out of groups
      description: An id that is out of date removes nobody.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GroupApproval'
      responses:
        '200':
          description: Done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GroupsApproved'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /auth/keycloak:
    get:
      tags:
      - Sign-in
      operationId: startKeycloakSignIn
      summary: Send a browser to Keycloak
      security: []
      parameters:
      - name: next
        in: query
        required: false
        description: The page of the panel to come back to.
        schema:
          type: string
      responses:
        '303':
          description: To Keycloak, or back to the sign-in page if it is unavailable.
  /auth/keycloak/callback:
    get:
      tags:
      - Sign-in
      operationId: finishKeycloakSignIn
      summary: Take a browser back from Keycloak
      security: []
      parameters:
      - name: code
        in: query
        required: false
        description: From Keycloak.
        schema:
          type: string
      - name: state
        in: query
        required: false
        description: From Keycloak.
        schema:
          type: string
      responses:
        '303':
          description: To the panel with a session cookie, or to the sign-in page.
  /users/{id}/keycloak:
    get:
      tags:
      - Keycloak
      operationId: getAccount
      summary: Read the state of a person's account
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: As last applied.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountState'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/keycloak/password:
    post:
      tags:
      - Keycloak
      operationId: giveTemporaryPassword
      summary: Give an admin a temporary password
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: Shown only here.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TemporaryPassword'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database, or Keycloak where the route needs it, is not answering.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/keycloak/check:
    post:
      tags:
      - Keycloak
      operationId: checkAccounts
      summary: Find accounts that were changed in Keycloak, and mend them
      security:
      - admin: []
      responses:
        '200':
          description: The mending goes on in the background.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountCheck'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database, or Keycloak where the route needs it, is not answering.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/users:
    get:
      tags:
      - Mirror
      operationId: listMirrorUsers
      summary: List ErgoFlow's people
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MirrorUserPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/held:
    get:
      tags:
      - Sync
      operationId: listHeld
      summary: List the people whom the guard holds
      description: They vanished from ErgoFlow together with too many others. Their cards work until they are approved.
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MirrorUserPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/held-groups:
    get:
      tags:
      - Sync
      operationId: listHeldGroups
      summary: List the groups whose loss of members the guard holds
      description: The members stay until an admin approves, or until ErgoFlow lists them again.
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeldGroupPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/groups:
    get:
      tags:
      - Mirror
      operationId: listGroups
      summary: List ErgoFlow's groups
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MirrorGroupPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/groups/{groupNumber}/members:
    get:
      tags:
      - Mirror
      operationId: listMembers
      summary: List a group's members
      security:
      - admin: []
      parameters:
      - name: groupNumber
        in: path
        required: true
        description: Percent-encoded once.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MirrorMemberPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources:
    get:
      tags:
      - Sources
      operationId: listSources
      summary: List the sources
      description: ErgoFlow is listed with the id `ergoflow`.
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SourceStatusPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Sources
      operationId: addSource
      summary: Add a source
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceChange'
      responses:
        '201':
          description: The new source.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SourceStatus'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}:
    get:
      tags:
      - Sources
      operationId: getSource
      summary: Read a source
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The source.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SourceStatus'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Sources
      operationId: changeSource
      summary: Change a source
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceChange'
      responses:
        '200':
          description: The source.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SourceStatus'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Sources
      operationId: deleteSource
      summary: Delete a source that has no active records
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Deleted.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/test:
    post:
      tags:
      - Sources
      operationId: testSource
      summary: Try the connection to a source
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The result, good or bad. Nothing is written.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConnectionTest'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/preview:
    post:
      tags:
      - Sources
      operationId: previewSource
      summary: Show what a source's run would do
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The plan. Nothing is written.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '502':
          description: ErgoFlow failed; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/sync:
    post:
      tags:
      - Sources
      operationId: syncSource
      summary: Start a source's run
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: At once; the run goes on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunStart'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/records:
    get:
      tags:
      - Sources
      operationId: listSourceRecords
      summary: List a source's records
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MirrorUserPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/sync-history:
    get:
      tags:
      - Sources
      operationId: listSourceRuns
      summary: List a source's runs, newest first
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: limit
        in: query
        required: false
        description: Another name for `perPage`.
        schema:
          type: integer
          minimum: 1
          maximum: 200
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/sync-history/{runId}/changes:
    get:
      tags:
      - Sources
      operationId: listSourceRunChanges
      summary: List what a run did to each person, and why
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: runId
        in: path
        required: true
        description: One of the source's runs.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunChangePage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/held:
    get:
      tags:
      - Sources
      operationId: listSourceHeld
      summary: List the people whom the guard holds
      description: Their records stay as they are until they are approved.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeldPersonPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/held/approve:
    post:
      tags:
      - Sources
      operationId: approveSourceHeld
      summary: Do what the guard holds for some people
      description: '`ids` are those of the held people. Someone who is no longer held is left alone.'
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HoldChoice'
      responses:
        '200':
          description: Done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HoldsApproved'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/held-groups:
    get:
      tags:
      - Sources
      operationId: listSourceHeldGroups
      summary: List the groups whose loss of members the guard holds
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeldGroupPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/held-groups/approve:
    post:
      tags:
      - Sources
      operationId: approveSourceHeldGroups
      summary: Take the held members out of groups
      description: An id that is out of date removes nobody.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HoldChoice'
      responses:
        '200':
          description: Done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MembersRemoved'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/list:
    put:
      tags:
      - Sources
      operationId: uploadList
      summary: Upload the whole list as a CSV or XLSX file
      description: Whoever is missing from it leaves, under the guard. A row with a problem is skipped. The columns are those of an import, and
        `active`. The reply comes when the run has ended or is set to wait. A token with the role `UPLOADER` may send its own list 50 times a
        day, previews included.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: preview
        in: query
        required: false
        description: Change nothing.
        schema:
          type: boolean
          default: false
      - name: at
        in: query
        required: false
        description: When the list takes effect, such as 2027-02-01T06:00:00Z. Without it, that is at once, or at the earliest start if all rows
          start in the future.
        schema:
          type: string
          format: date-time
      - name: charset
        in: query
        required: false
        description: The encoding of a CSV file that is not UTF-8 and has no byte order mark, such as `windows-1251`.
        schema:
          type: string
          default: windows-1250
      requestBody:
        required: true
        description: At most 4 MiB and 10,000 rows.
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: What was changed, or will be.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListResult'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Ten attempts from this address failed within five minutes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /sources/{id}/waiting:
    get:
      tags:
      - Sources
      operationId: getWaitingUpload
      summary: Show the upload that waits
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: What it would do, as things stand now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaitingUpload'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Sources
      operationId: cancelWaitingUpload
      summary: Cancel the upload that waits
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Cancelled.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/import:
    post:
      tags:
      - People
      operationId: importUsers
      summary: Add and update local people from a CSV or XLSX file
      description: 'The columns are `name` (or `first name` and `last name`), `card`, `employee number`, `valid from`, `valid until` and `groups`,
        in English or Polish. The reply comes when every card has been hashed. After a 409 or a failure, a part may be saved: send the file again.'
      security:
      - admin: []
      parameters:
      - name: charset
        in: query
        required: false
        description: The encoding of a CSV file that is not UTF-8 and has no byte order mark, such as `windows-1251`.
        schema:
          type: string
          default: windows-1250
      - name: preview
        in: query
        required: false
        description: Change nothing.
        schema:
          type: boolean
          default: false
      - name: skipProblems
        in: query
        required: false
        description: Import the rows that have no problem.
        schema:
          type: boolean
          default: false
      requestBody:
        required: true
        description: At most 4 MiB and 10,000 rows.
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: What was changed, or would be.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportResult'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Some rows have problems, so nothing was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportResult'
  /qualifications/import:
    post:
      tags:
      - Qualifications
      operationId: importQualifications
      summary: Give and renew qualifications from a CSV or XLSX file
      description: A row has a `name`, and an `employee number` or a `card`. Then it has the last day under each qualification's name, or the
        columns `qualification`, `valid from` and `valid until`. An empty cell changes nothing.
      security:
      - admin: []
      parameters:
      - name: charset
        in: query
        required: false
        description: The encoding of a CSV file that is not UTF-8 and has no byte order mark, such as `windows-1251`.
        schema:
          type: string
          default: windows-1250
      - name: preview
        in: query
        required: false
        description: Change nothing.
        schema:
          type: boolean
          default: false
      - name: skipProblems
        in: query
        required: false
        description: Import the rows that have no problem.
        schema:
          type: boolean
          default: false
      requestBody:
        required: true
        description: At most 4 MiB, 10,000 rows, 50,000 periods, and ten numbers for one name.
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: What was changed, or would be.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualificationImport'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: Some rows have problems, so nothing was changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualificationImport'
  /users:
    get:
      tags:
      - People
      operationId: listUsers
      summary: List people
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - People
      operationId: addUser
      summary: Add a person by hand
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserChange'
      responses:
        '201':
          description: The new person.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserInFull'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}:
    get:
      tags:
      - People
      operationId: getUser
      summary: Read a person, with cards and groups
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The person.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserInFull'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - People
      operationId: changeUser
      summary: Block, promote or rename a person
      description: A sync never lifts a block or changes a role.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserChange'
      responses:
        '200':
          description: The person.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserInFull'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Privacy
      operationId: eraseUser
      summary: Erase a person
      description: Refused while a source lists them, the guard holds them, or a question about them is open. Their events stay, without a name.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Erased.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/identity:
    post:
      tags:
      - People
      operationId: answerIdentity
      summary: Answer "same person?"
      description: Answers the one open question of this person, who may be the earlier or the later one. Yes merges the two. It gives 409 if
        they have no question, or several.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IdentityAnswer'
      responses:
        '200':
          description: The person.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserInFull'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/merge:
    post:
      tags:
      - People
      operationId: mergeUser
      summary: Merge another person into this one
      description: It cannot be undone. This person keeps their id, role and Keycloak account, and is blocked if either was. The other id then
        leads to this person.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserMerge'
      responses:
        '200':
          description: The survivor.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserInFull'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /identity-questions:
    get:
      tags:
      - People
      operationId: listQuestions
      summary: List the open "same person?" questions
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: Oldest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IdentityQuestionPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /identity-questions/answer:
    post:
      tags:
      - People
      operationId: answerQuestions
      summary: Answer one or many questions
      description: Yes merges the later person into the earlier one. If one question is out of date, none is answered. If one goes out of date
        during the work, the error is `answered_in_part`, and the answers before it stay.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IdentityAnswers'
      responses:
        '200':
          description: All were answered.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnsweredQuestions'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/credentials:
    post:
      tags:
      - People
      operationId: giveCard
      summary: Give an extra card
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCard'
      responses:
        '201':
          description: The card. Only its hash is kept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Credential'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/credentials/{credentialId}:
    patch:
      tags:
      - People
      operationId: blockCard
      summary: Block or unblock any card
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: credentialId
        in: path
        required: true
        description: One of the person's `credentials`.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CardBlock'
      responses:
        '200':
          description: The card.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Credential'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - People
      operationId: removeCard
      summary: Remove an extra card
      description: An admin can also take back a card that its source no longer allows, unless the card or its holder is blocked. It can then
        be given to someone else.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: credentialId
        in: path
        required: true
        description: One of the person's `credentials`.
        schema:
          type: string
      responses:
        '204':
          description: Removed.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /groups:
    get:
      tags:
      - People
      operationId: listLocalGroups
      summary: List local groups
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LocalGroupPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - People
      operationId: addLocalGroup
      summary: Add a local group
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GroupName'
      responses:
        '201':
          description: The new group.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LocalGroup'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /groups/{id}:
    patch:
      tags:
      - People
      operationId: renameLocalGroup
      summary: Rename a local group
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GroupName'
      responses:
        '200':
          description: The group.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LocalGroup'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - People
      operationId: deleteLocalGroup
      summary: Delete a local group that no rule names
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Deleted.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /groups/{id}/members:
    get:
      tags:
      - People
      operationId: listLocalMembers
      summary: List a local group's members
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UserPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /groups/{id}/members/{userId}:
    put:
      tags:
      - People
      operationId: addLocalMember
      summary: Add a person to a local group
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: userId
        in: path
        required: true
        description: Any person.
        schema:
          type: string
      responses:
        '204':
          description: They are a member.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - People
      operationId: removeLocalMember
      summary: Remove a person from a local group
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: userId
        in: path
        required: true
        description: Any person.
        schema:
          type: string
      responses:
        '204':
          description: They are not a member.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /qualifications:
    get:
      tags:
      - Qualifications
      operationId: listQualifications
      summary: List qualifications
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualificationPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Qualifications
      operationId: addQualification
      summary: Add a qualification
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QualificationChange'
      responses:
        '201':
          description: The new qualification.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Qualification'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /qualifications/{id}:
    patch:
      tags:
      - Qualifications
      operationId: changeQualification
      summary: Change a qualification
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QualificationChange'
      responses:
        '200':
          description: The qualification.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Qualification'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Qualifications
      operationId: deleteQualification
      summary: Delete a qualification that no rule requires
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Deleted, and withdrawn from all its holders.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /qualifications/{id}/holders:
    get:
      tags:
      - Qualifications
      operationId: listHolders
      summary: List who has a qualification, soonest end first
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: endsWithinDays
        in: query
        required: false
        description: Only those for whom it is valid now, and ends within so many days.
        schema:
          type: integer
          minimum: 0
          maximum: 36500
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualifiedPersonPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/qualifications:
    get:
      tags:
      - Qualifications
      operationId: listOwnQualifications
      summary: List a person's qualifications
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OwnQualificationPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/qualifications/{qualificationId}:
    put:
      tags:
      - Qualifications
      operationId: giveQualification
      summary: Give a person a qualification, or renew it
      description: A period that starts later does not end the running one. Any other replaces what is stored.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: qualificationId
        in: path
        required: true
        description: A qualification.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QualifiedPeriod'
      responses:
        '200':
          description: How it now stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualifiedPerson'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Qualifications
      operationId: withdrawQualification
      summary: Withdraw a person's qualification
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: qualificationId
        in: path
        required: true
        description: A qualification.
        schema:
          type: string
      responses:
        '204':
          description: They do not have it.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /qualifications/{id}/holders.csv:
    get:
      tags:
      - Qualifications
      operationId: exportHolders
      summary: Export who has a qualification for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: endsWithinDays
        in: query
        required: false
        description: Only those for whom it is valid now, and ends within so many days.
        schema:
          type: integer
          minimum: 0
          maximum: 36500
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, soonest end first.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/enroll:
    post:
      tags:
      - Device
      operationId: enroll
      summary: Exchange a one-time code for a token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnrollmentRequest'
      responses:
        '200':
          description: The token is shown only here.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Enrollment'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Ten attempts from this address failed within five minutes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/join:
    post:
      tags:
      - Device
      operationId: askToJoin
      summary: Ask to join, until an admin has accepted the kiosk
      description: '401: the key does not work. 403: an admin has declined. 409: ask with a new secret.'
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinCall'
      responses:
        '200':
          description: With `machineId`, the kiosk is accepted and its secret is its token.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JoinAnswer'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: An admin has declined this kiosk.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Ten attempts from this address failed within five minutes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/sync:
    get:
      tags:
      - Device
      operationId: readFeed
      summary: Read the feed, or wait for it to change
      security:
      - kiosk: []
      parameters:
      - name: since
        in: query
        required: false
        description: The last version read.
        schema:
          type: integer
          format: int64
          minimum: 0
          default: 0
      - name: wait
        in: query
        required: false
        description: Seconds to wait for a change; more than 55 counts as 55.
        schema:
          type: integer
          format: int64
          minimum: 0
          default: 0
      - name: settings
        in: query
        required: false
        description: The last `settingsTag`. A wait ends as soon as it is out of date.
        schema:
          type: string
      - name: process
        in: query
        required: false
        description: A random id that the kiosk takes at each start. The hub finds cloned kiosks by it.
        schema:
          type: string
          maxLength: 64
      - name: applied
        in: query
        required: false
        description: The version that the kiosk decides by, if that is not `since`.
        schema:
          type: integer
          format: int64
          minimum: 0
      - name: note
        in: query
        required: false
        description: The `last` of the kiosk's notes of stops, or `none`. Without it, a page has no notes.
        schema:
          type: string
      - name: features
        in: query
        required: false
        description: Sent by release 1.1.0 in place of `protocol`. Its value is not read.
        schema:
          type: string
      - name: protocol
        in: query
        required: false
        description: 2 for a kiosk of this release. A poll with neither `protocol` nor `features` gets a page with no rule and no rows.
        schema:
          type: integer
          format: int64
          minimum: 1
      responses:
        '200':
          description: One page, perhaps empty.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FeedPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/status:
    post:
      tags:
      - Device
      operationId: reportStatus
      summary: Report the kiosk's health
      security:
      - kiosk: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KioskReport'
      responses:
        '204':
          description: Noted.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-keys:
    get:
      tags:
      - Kiosks
      operationId: listJoinKeys
      summary: List join keys, newest first
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JoinKeyPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Kiosks
      operationId: issueJoinKey
      summary: Make a join file for a group's kiosks
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewJoinKey'
      responses:
        '201':
          description: The file, shown this once.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedJoinKey'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-keys/{id}:
    delete:
      tags:
      - Kiosks
      operationId: revokeJoinKey
      summary: Revoke a join key
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Revoked. Kiosks that have joined with it go on working.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-requests:
    get:
      tags:
      - Kiosks
      operationId: listJoinRequests
      summary: List the kiosks that wait to join, oldest first
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JoinRequestPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-requests/accept:
    post:
      tags:
      - Kiosks
      operationId: acceptJoinRequests
      summary: Accept many kiosks by the codes that they show
      description: If one code is wrong, the error names it and no kiosk is accepted. So it does for a `locked` SD card.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinCodes'
      responses:
        '200':
          description: All were accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AcceptedKiosks'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-requests/{id}/accept:
    post:
      tags:
      - Kiosks
      operationId: acceptJoinRequest
      summary: 'Accept one kiosk: a new one, a replacement or the same'
      description: A `locked` SD card that is accepted without `sameKiosk` never sends its waiting events.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinAcceptance'
      responses:
        '200':
          description: The kiosk.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /join-requests/{id}:
    delete:
      tags:
      - Kiosks
      operationId: declineJoinRequest
      summary: Decline a kiosk that waits
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Declined.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/events:
    post:
      tags:
      - Device
      operationId: uploadEvents
      summary: Upload the kiosk's journal
      description: A revoked or replaced kiosk may send its earlier entries for 15 minutes. The hub stores them, and answers 410 unless the upload
        was full.
      security:
      - kiosk: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Upload'
      responses:
        '200':
          description: Every entry is now stored once, or rejected for good.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/data-key:
    post:
      tags:
      - Device
      operationId: keepDataKey
      summary: Give the hub a copy of the key that seals the kiosk's files
      description: A kiosk sends it when a receipt's `dataKeyId` is not that of its key.
      security:
      - kiosk: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandedKeys'
      responses:
        '204':
          description: Kept, in place of this device's earlier keys.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/notes:
    post:
      tags:
      - Device
      operationId: handBackNotes
      summary: Hand notes of stops back to a restored hub, newest first
      security:
      - kiosk: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandedNotes'
      responses:
        '200':
          description: The hub has them, or cannot read them.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TakenNotes'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines:
    get:
      tags:
      - Kiosks
      operationId: listMachines
      summary: List kiosks
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - name: groupId
        in: query
        required: false
        description: Only the kiosks of this group.
        schema:
          type: string
      - name: settingsApplied
        in: query
        required: false
        description: Only the kiosks in service that have, or have not, applied the latest change.
        schema:
          type: boolean
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MachinePage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Kiosks
      operationId: addMachine
      summary: Add a kiosk
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewMachine'
      responses:
        '201':
          description: Its id and its code.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedMachine'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/move:
    post:
      tags:
      - Kiosks
      operationId: moveMachines
      summary: Move many kiosks to a group, or out of their groups
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineMove'
      responses:
        '200':
          description: All were moved, as by a change of `groupId` alone.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MovedMachines'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}:
    get:
      tags:
      - Kiosks
      operationId: getMachine
      summary: Read a kiosk
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The kiosk.
          headers:
            ETag:
              description: Changes with anything that an admin can set.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Kiosks
      operationId: changeMachine
      summary: Change a kiosk, move it or lock it down
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: If-Match
        in: header
        required: false
        description: The ETag that was read before this change.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineChange'
      responses:
        '200':
          description: The kiosk.
          headers:
            ETag:
              description: Changes with anything that an admin can set.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Machine'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The kiosk has changed since the `If-Match` tag was read. Nothing was saved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Kiosks
      operationId: revokeMachine
      summary: Revoke a kiosk, or remove one that never enrolled
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Done. A revoked kiosk empties its cache when it hears.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /rules/replace-group:
    post:
      tags:
      - Kiosks
      operationId: replaceGroupInRules
      summary: Name another group in every rule that names this one
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GroupReplacement'
      responses:
        '200':
          description: Done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GroupReplaced'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}/enrollment-code:
    post:
      tags:
      - Kiosks
      operationId: newEnrollmentCode
      summary: Make a new code for the same kiosk
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The code. Using it ends the old token.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnrollmentCode'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /maintenance-pin:
    get:
      tags:
      - Kiosks
      operationId: getMaintenancePin
      summary: Tell whether the kiosks' menu has a PIN
      security:
      - admin: []
      responses:
        '200':
          description: The state.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PinState'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      tags:
      - Kiosks
      operationId: setMaintenancePin
      summary: Set the PIN of the kiosks' menu
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPin'
      responses:
        '204':
          description: Set.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Kiosks
      operationId: clearMaintenancePin
      summary: Remove the PIN of the kiosks' menu
      security:
      - admin: []
      responses:
        '204':
          description: Removed.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machine-groups:
    get:
      tags:
      - Kiosks
      operationId: listMachineGroups
      summary: List kiosk groups
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MachineGroupPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Kiosks
      operationId: addMachineGroup
      summary: Add a kiosk group
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineGroupChange'
      responses:
        '201':
          description: The group.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MachineGroup'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machine-groups/{id}:
    get:
      tags:
      - Kiosks
      operationId: getMachineGroup
      summary: Read a kiosk group
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The group.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MachineGroup'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Kiosks
      operationId: changeMachineGroup
      summary: Change a kiosk group, or lock it down
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineGroupChange'
      responses:
        '200':
          description: The group.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MachineGroup'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Kiosks
      operationId: deleteMachineGroup
      summary: Delete an empty kiosk group
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Deleted.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /lockdown:
    get:
      tags:
      - Kiosks
      operationId: getLockdown
      summary: Read the site's switch, and which kiosks have not applied a lockdown
      security:
      - admin: []
      responses:
        '200':
          description: The state.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Lockdown'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      tags:
      - Kiosks
      operationId: lockDownSite
      summary: Lock down the whole site
      security:
      - admin: []
      responses:
        '204':
          description: The switch is on.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Kiosks
      operationId: liftSiteLockdown
      summary: Lift the site's lockdown
      security:
      - admin: []
      responses:
        '204':
          description: The switch is off. Those of kiosks and groups stay.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/commands/{id}/start:
    post:
      tags:
      - Device
      operationId: startCommand
      summary: Ask for the one permit to run a command
      security:
      - kiosk: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The permit, or its refusal.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommandPermit'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/commands/{id}/result:
    post:
      tags:
      - Device
      operationId: finishCommand
      summary: Report a command's result
      security:
      - kiosk: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommandResult'
      responses:
        '204':
          description: Noted.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}/commands:
    post:
      tags:
      - Kiosks
      operationId: sendCommand
      summary: Send a kiosk a command
      description: '`OPEN` is for admins only, expires after 10 s, and is refused during a lockdown.'
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCommand'
      responses:
        '201':
          description: The command, or the caller's same command if that one still waits.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Command'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}/commands/{commandId}:
    get:
      tags:
      - Kiosks
      operationId: getCommand
      summary: Read a command and its result
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: commandId
        in: path
        required: true
        description: The command's id.
        schema:
          type: string
      responses:
        '200':
          description: The command. It is kept for 7 days.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Command'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/me/updates/{name}:
    get:
      tags:
      - Device
      operationId: readUpdateFile
      summary: Read a file of the repository of updates
      security:
      - kiosk: []
      parameters:
      - name: name
        in: path
        required: true
        description: The name of the file.
        schema:
          type: string
      responses:
        '200':
          description: '`InRelease`, `Packages` or a Debian package.'
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '410':
          description: The kiosk has been revoked or replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /visitors:
    get:
      tags:
      - Visitors
      operationId: listVisitors
      summary: List visitors
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VisitorPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Visitors
      operationId: addVisitor
      summary: Issue a PIN for one entry at one kiosk
      description: Reception gets 403 `visitors_not_welcome` unless the kiosk's rule admits everyone or the kiosk has `visitorsWelcome`.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Visit'
      responses:
        '201':
          description: The visit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedVisitor'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /visitors/{id}:
    delete:
      tags:
      - Visitors
      operationId: withdrawVisitor
      summary: Withdraw a PIN
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: The PIN no longer works.
          headers:
            Visitor-Status:
              description: '`USED` if it was too late.'
              schema:
                type: string
                enum:
                - WITHDRAWN
                - USED
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /events:
    get:
      tags:
      - Records
      operationId: listEvents
      summary: List decisions, newest first
      description: '`total` counts no further than 10,000 events past this page, or 1,000 in a search with many matches; `capped` then says so.'
      security:
      - admin: []
      parameters:
      - name: userId
        in: query
        required: false
        description: Only this person.
        schema:
          type: string
      - name: machineId
        in: query
        required: false
        description: Only this kiosk.
        schema:
          type: string
      - name: granted
        in: query
        required: false
        description: Only grants, or only refusals.
        schema:
          type: boolean
      - name: cause
        in: query
        required: false
        description: Only events with this `cause`.
        schema:
          type: string
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: after
        in: query
        required: false
        description: '`0`, or the `next` of an earlier reply. The reply then has up to `perPage` rows in order of arrival, oldest first.'
        schema:
          type: string
          maxLength: 1800
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page. With `after`, the next batch.
          content:
            application/json:
              schema:
                oneOf:
                - $ref: '#/components/schemas/EventPage'
                - $ref: '#/components/schemas/EventPolled'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /events.csv:
    get:
      tags:
      - Records
      operationId: exportEvents
      summary: Export decisions for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: userId
        in: query
        required: false
        description: Only this person.
        schema:
          type: string
      - name: machineId
        in: query
        required: false
        description: Only this kiosk.
        schema:
          type: string
      - name: granted
        in: query
        required: false
        description: Only grants, or only refusals.
        schema:
          type: boolean
      - name: cause
        in: query
        required: false
        description: Only events with this `cause`.
        schema:
          type: string
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, newest first, with times in the site's zone.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /events/{id}/give-card:
    post:
      tags:
      - Records
      operationId: giveUnknownCard
      summary: Give an event's unknown card to a person
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CardGift'
      responses:
        '201':
          description: The new card.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GivenCard'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users/{id}/export:
    get:
      tags:
      - Privacy
      operationId: exportUser
      summary: Export all that is held on a person
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The data.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dossier'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/users/{userNumber}/export:
    get:
      tags:
      - Privacy
      operationId: exportByNumber
      summary: Export a person by ErgoFlow's number
      description: Also for someone who never became a user.
      security:
      - admin: []
      parameters:
      - name: userNumber
        in: path
        required: true
        description: ErgoFlow's number for the person.
        schema:
          type: string
      responses:
        '200':
          description: The data.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dossier'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /integrations/ergoflow/users/{userNumber}:
    delete:
      tags:
      - Privacy
      operationId: eraseByNumber
      summary: Erase a person by ErgoFlow's number
      security:
      - admin: []
      parameters:
      - name: userNumber
        in: path
        required: true
        description: ErgoFlow's number for the person.
        schema:
          type: string
      responses:
        '204':
          description: Erased.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /applications:
    get:
      tags:
      - Applications
      operationId: listApplications
      summary: List applications
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Applications
      operationId: addApplication
      summary: Add an application
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationFields'
      responses:
        '201':
          description: The application.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /applications/{id}:
    get:
      tags:
      - Applications
      operationId: getApplication
      summary: Read an application
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '200':
          description: The application.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
      - Applications
      operationId: changeApplication
      summary: Change an application
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationChange'
      responses:
        '200':
          description: The application.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Application'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
      - Applications
      operationId: deleteApplication
      summary: Delete an application that no kiosk or kiosk group has
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Deleted. Its records stay.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /records:
    get:
      tags:
      - Applications
      operationId: listRecords
      summary: List applications' records, newest first
      security:
      - admin: []
      parameters:
      - name: userId
        in: query
        required: false
        description: Only this person.
        schema:
          type: string
      - name: machineId
        in: query
        required: false
        description: Only this kiosk.
        schema:
          type: string
      - name: clientId
        in: query
        required: false
        description: Only this application, also under its earlier client ids.
        schema:
          type: string
      - name: type
        in: query
        required: false
        description: Only this type.
        schema:
          type: string
      - name: groupKey
        in: query
        required: false
        description: 'Only people who were in this group at the record''s time: ErgoFlow''s group number, or a local group''s key.'
        schema:
          type: string
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: after
        in: query
        required: false
        description: '`0`, or the `next` of an earlier reply. The reply then has up to `perPage` rows in order of arrival, oldest first.'
        schema:
          type: string
          maxLength: 1800
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page. With `after`, the next batch.
          content:
            application/json:
              schema:
                oneOf:
                - $ref: '#/components/schemas/ApplicationRecordPage'
                - $ref: '#/components/schemas/ApplicationRecordPolled'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /records.csv:
    get:
      tags:
      - Applications
      operationId: exportRecords
      summary: Export records for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: userId
        in: query
        required: false
        description: Only this person.
        schema:
          type: string
      - name: machineId
        in: query
        required: false
        description: Only this kiosk.
        schema:
          type: string
      - name: clientId
        in: query
        required: false
        description: Only this application, also under its earlier client ids.
        schema:
          type: string
      - name: type
        in: query
        required: false
        description: Only this type.
        schema:
          type: string
      - name: groupKey
        in: query
        required: false
        description: 'Only people who were in this group at the record''s time: ErgoFlow''s group number, or a local group''s key.'
        schema:
          type: string
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, newest first, with times in the site's zone.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /oauth/introspect:
    post:
      tags:
      - Applications
      operationId: introspect
      summary: Check a kiosk's access token (RFC 7662)
      description: For the role `APPLICATION` or `ADMIN`.
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TokenToCheck'
      responses:
        '200':
          description: Whether the token is good now, and if so whose it is.
          headers:
            Inactive-Reason:
              description: Why the token is not active.
              schema:
                type: string
                enum:
                - NOT_AN_ACCESS_TOKEN
                - BAD_SIGNATURE
                - OTHER_APPLICATION
                - TOO_OLD
                - DATED_AHEAD
                - LOCKDOWN
                - CREDENTIAL_STOPPED
                - NOT_ADMITTED
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Introspection'
        '400':
          description: The form has no `token`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OAuthError'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /oauth/token:
    post:
      tags:
      - Applications
      operationId: tradeToken
      summary: Trade a kiosk's access token for the employee's Keycloak token (RFC 8693)
      description: The application needs a `keycloakAudience`. Fields such as `scope` and `audience` are ignored.
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/TokenToTrade'
      responses:
        '200':
          description: A token for at most 60 seconds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradedToken'
        '400':
          description: The hub or Keycloak refuses, or the application has no audience.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OAuthError'
        '503':
          description: Keycloak is down, the trade is not set up, or the account is not made yet.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OAuthError'
  /api-tokens:
    get:
      tags:
      - Sign-in
      operationId: listApiTokens
      summary: List API tokens, newest first
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiTokenPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      tags:
      - Sign-in
      operationId: issueApiToken
      summary: Issue an API token
      security:
      - admin: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewApiToken'
      responses:
        '201':
          description: The token, shown this once.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedApiToken'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api-tokens/{id}:
    delete:
      tags:
      - Sign-in
      operationId: revokeApiToken
      summary: Revoke an API token
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      responses:
        '204':
          description: Revoked. It stops working at once.
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}/access:
    get:
      tags:
      - Records
      operationId: listAccess
      summary: List those whom a kiosk's rule admitted at some time, whatever the hour
      description: People with a working card, by name. A time before the hub's history gets 409 `no_history`.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: at
        in: query
        required: false
        description: A time, or a whole day in the site's zone. The default is now.
        schema:
          type: string
          example: '2027-03-03'
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines/{id}/access.csv:
    get:
      tags:
      - Records
      operationId: exportAccess
      summary: Export that list for a spreadsheet
      description: Also visitors, and anyone else who was let in. `swipes` counts the time asked about, and `swipesThatDay` its day. `notes` names
        a lockdown, a closed date or a kiosk that was out of service.
      security:
      - admin: []
      parameters:
      - name: id
        in: path
        required: true
        description: An opaque id.
        schema:
          type: string
      - name: at
        in: query
        required: false
        description: A time, or a whole day in the site's zone. The default is now.
        schema:
          type: string
          example: '2027-03-03'
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such thing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: It goes against how things stand; `message` says how.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /audit:
    get:
      tags:
      - Records
      operationId: listAudit
      summary: List admins' and technicians' changes, newest first
      security:
      - admin: []
      parameters:
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: page
        in: query
        required: false
        description: From 1.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
      - name: perPage
        in: query
        required: false
        description: The size of a page.
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditEntryPage'
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /audit.csv:
    get:
      tags:
      - Records
      operationId: exportAudit
      summary: Export the audit list for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: from
        in: query
        required: false
        description: The first day, in the site's zone.
        schema:
          type: string
          format: date
      - name: to
        in: query
        required: false
        description: The last day, included.
        schema:
          type: string
          format: date
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, newest first, with times in the site's zone.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /users.csv:
    get:
      tags:
      - People
      operationId: exportUsers
      summary: Export the list of people for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, by name.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
  /machines.csv:
    get:
      tags:
      - Kiosks
      operationId: exportMachines
      summary: Export the list of kiosks for a spreadsheet
      security:
      - admin: []
      parameters:
      - name: search
        in: query
        required: false
        description: Words in any order; case and Polish diacritics do not matter.
        schema:
          type: string
          maxLength: 200
      - name: dialect
        in: query
        required: false
        description: '`excel` is UTF-16 with tabs. The default is `semicolon` if `Accept-Language` starts with Polish, else `comma`.'
        schema:
          type: string
          enum:
          - comma
          - semicolon
          - excel
      responses:
        '200':
          description: All that match, by name.
          content:
            text/csv:
              schema:
                type: string
        '400':
          description: The request cannot be used; `message` names the field.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: No token, or not one for this route.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
