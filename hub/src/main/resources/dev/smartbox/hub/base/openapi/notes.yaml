# What the OpenAPI document says and no Java type can. Routes and records give the rest, so a new field needs no note.

frame:
  openapi: '3.0.3'
  info:
    title: SmartBox hub
    description: >-
      The hub mirrors ErgoFlow, feeds the kiosks and collects their decisions. To try a route here, call `POST
      /auth/login` and paste its token under Authorize. Times are ISO 8601 in UTC, and ids are opaque. A body has at
      most 1 MB. A route for staff answers 400 to a field, a body or a query parameter that it does not read, and to one
      that is given twice. A field of the resource's own reply may be sent back, and is ignored. Routes for kiosks and
      for OAuth ignore what they do not know. Sentences are in Polish when `Accept-Language` prefers it, and otherwise
      in English. A caller without a route's permission gets 403. Only an admin gets card numbers: for other roles `•••`
      stands in their place, and a search does not find them. Any route may answer 503 while the database is down.
  components:
    securitySchemes:
      admin:
        type: http
        scheme: bearer
        description: >-
          A token from `POST /auth/login` or `POST /api-tokens`, or a Keycloak access token with the realm role `ADMIN`.
      kiosk:
        type: http
        scheme: bearer
        description: A kiosk's token from `POST /machines/enroll` or `POST /machines/join`.
      monitor:
        type: http
        scheme: bearer
        description: The value of `SMARTBOX_METRICS_TOKEN`.

refusals:
  400: The request cannot be used; `message` names the field.
  401: No token, or not one for this route.
  403: An admin has declined this kiosk.
  404: There is no such thing.
  409: It goes against how things stand; `message` says how.
  410: The kiosk has been revoked or replaced.
  429: Ten attempts from this address failed within five minutes.
  502: ErgoFlow failed; `message` says how.
  503: The database, or Keycloak where the route needs it, is not answering.

# A key is `Record` or `Record.field`, with the field's name as JSON has it. ApiNotesTest fails for a key that names
# nothing. A note has keywords of JSON Schema, and perhaps these:
#   name              the name of the schema, if it is not the record's own
#   as                the class that gives the schema, where the code reads raw JSON or text
#   partial           on a record: a request may leave out any of its fields
#   required          on a field: the handler needs it, although it may be null
#   without           on a field: values of its enum that never stand here
#   x-only-unchanged  on a top-level field of a reply: a PATCH may send it back only with its stored value
#   x-when-new        on such a field: a POST that sends no reply back may have it only with this value
#   x-error           on a record: the code of the error for an unknown field inside it
# The body of a PATCH has no `default`, and its lists are @Nullable. A generated client would send the default, or [].
records:
  AccessReport.Admitted.swipes: {description: How often the kiosk let them in on that day.}
  AccessRoutes.AccessPage.from: {description: Later than the day's start if the history begins on that day.}
  AccessRoutes.AccessPage.lockedDown: {description: Whether a lockdown was on for some of that time.}
  Alert.code: {example: KIOSK_SILENT, description: The manual's page on alerts lists them.}
  Alert.subject: {description: 'The id of a kiosk, a person or a run, a group''s number, or a fixed word.'}
  AlertChannels.ChannelTest.channel: {enum: [EMAIL, WEBHOOK, HEARTBEAT]}
  AlertConfigChange.emails: {maxItems: 20, description: 'Null keeps them, and `[]` removes them.'}
  AlertConfigChange.graceSeconds: {minimum: 0, maximum: 43200}
  AlertConfigChange.heartbeatUrl: {maxLength: 2000, description: Write only. `********` keeps the stored address.}
  AlertConfigChange.language: {enum: [pl, en]}
  AlertConfigChange.webhookSecret: {description: '16 to 64 bytes in base64, with or without `whsec_`.'}
  AlertConfigChange.webhookUrl: {maxLength: 2000, description: Write only. `********` keeps the stored address.}
  AlertRoutes.Settings: {name: AlertConfig}
  AlertRoutes.Settings.heartbeatUrl: {description: '`********` if one is stored. The address is never shown.'}
  AlertRoutes.Settings.language: {enum: [pl, en]}
  AlertRoutes.Settings.mailServerSet: {description: Whether the hub has `SMARTBOX_SMTP_URL`.}
  AlertRoutes.Settings.webhookUrl: {description: '`********` if one is stored. The address is never shown.'}
  ApiProfile:
    name: Profile
    partial: true
    x-error: bad_profile
    description: What is assumed about ErgoFlow's API. A change names only the fields that differ.
  ApiProfile.allowLoginFalseValue: {description: 'The value of allowLoginField that stops a card, such as N.'}
  ApiProfile.allowLoginTrueValue:
    description: The value of allowLoginField that allows a card, such as T. Set it together with allowLoginFalseValue.
  ApiProfile.perPage: {minimum: 1, maximum: 10000}
  ApiProfile.personIdField: {description: 'A field that stays the same for one person, whatever their card.'}
  ApiProfile.visitorPath: {description: Where visitors are reported; null turns reporting off.}
  ApiProfile.zone: {description: The time zone in which `clientTime` is written.}
  ApiToken.lastUsedAt: {description: Correct to a minute.}
  ApiTokenRoutes.NewApiToken: {example: {name: Stock server, role: APPLICATION}}
  ApiTokenRoutes.NewApiToken.name: {minLength: 1, maxLength: 100}
  ApiTokenRoutes.NewApiToken.sourceId: {description: The list that an `UPLOADER` may upload. No other role takes one.}
  ApiTokens.Issued: {name: IssuedApiToken}
  Application.clientId: {maxLength: 100, pattern: '^[A-Za-z0-9._~-]+$'}
  Application.keycloakAudience: {maxLength: 200, description: Null switches the trade off.}
  Application.name: {minLength: 1, maxLength: 100}
  Application.opensRelay: {default: false}
  Application.redirectUris: {minItems: 1, maxItems: 10, items: {type: string, maxLength: 500}}
  Application.sessionSeconds: {minimum: 1, maximum: 3600, default: 120}
  Application.startUrl: {maxLength: 500, description: Where the kiosk's screen goes after a grant.}
  ApplicationRecord:
    description: An application's note of what happened. An erasure makes the person's fields and `data` null.
  ApplicationRecord.data: {description: Any JSON value.}
  ApplicationRecord.filedAt: {description: As for an event.}
  ApplicationRecord.id: {description: The application's own id. Another kiosk may use the same.}
  ApplicationRecord.recordId: {description: Unique on the hub.}
  ApplicationRecord.swipeId: {description: The event that began the session.}
  ApplicationRoutes.Fields:
    name: ApplicationChange
    description: A field that is left out keeps its value. Every address is on loopback.
  ApplicationRoutes.Fields.clientId: {maxLength: 100, pattern: '^[A-Za-z0-9._~-]+$'}
  ApplicationRoutes.Fields.keycloakAudience:
    as: java.lang.String
    maxLength: 200
    description: Null switches the trade off.
  ApplicationRoutes.Fields.name: {minLength: 1, maxLength: 100}
  ApplicationRoutes.Fields.redirectUris:
    minItems: 1
    maxItems: 10
    description: Null keeps them.
    items: {type: string, maxLength: 500}
  ApplicationRoutes.Fields.sessionSeconds: {minimum: 1, maximum: 3600}
  ApplicationRoutes.Fields.startUrl: {maxLength: 500}
  ApplicationRoutes.NewApplication:
    name: ApplicationFields
    description: Every address is on loopback.
    example: {name: Tool crib, clientId: tool-crib, redirectUris: ['http://127.0.0.1:3000/'], startUrl: 'http://127.0.0.1:3000/?start'}
  ApplicationRoutes.NewApplication.clientId: {required: true, nullable: false}
  ApplicationRoutes.NewApplication.name: {required: true, nullable: false}
  ApplicationRoutes.NewApplication.opensRelay: {default: false}
  ApplicationRoutes.NewApplication.redirectUris:
    required: true
    nullable: false
    description: Where a sign-in may return to.
  ApplicationRoutes.NewApplication.sessionSeconds: {default: 120}
  ApplicationRoutes.NewApplication.startUrl:
    required: true
    description: Where the kiosk's screen goes after a grant.
    nullable: false
  AuditEntry.action: {description: 'A dotted name, such as `user.block`.'}
  AuditEntry.actorName: {description: 'The present name of that person, or else `actor`.'}
  AuditEntry.description: {description: The detail as people read it.}
  AuthRoutes.Login: {example: {email: admin@smartbox.local, password: ''}}
  AuthRoutes.Login.password: {format: password}
  AuthRoutes.NewPassword.currentPassword: {format: password}
  AuthRoutes.NewPassword.newPassword: {format: password, minLength: 10}
  AuthRoutes.Session.token: {description: 'Send it as `Authorization: Bearer`. It lasts 12 hours.'}

  Closure: {description: 'Dates in the site''s zone, with both ends included.'}
  CommandPermit.remainingMillis: {description: 0 if the kiosk must not run the command.}
  CommandResult.lines: {description: The hub keeps the first 200.}
  ConfigView: {name: Config, description: 'The connection to ErgoFlow, and how syncing stands. It holds no secret.'}
  ConfigView.accountsPending: {description: People whose Keycloak account has yet to follow.}
  ConfigView.enabled: {description: Whether the schedule runs.}
  ConfigView.startsAfterFirstSync:
    description: Nobody has turned the schedule on or off, so the first successful sync turns it on.
  ConfigView.LastRun.lastSyncStatus: {without: [RUNNING]}
  ConfigView.Provisioning.provisionDone: {description: In people; 0 while fetching and after a run.}
  ConfigView.Provisioning.provisionLabel: {description: The phase of the run that is going.}
  ConfigView.Provisioning.provisionTotal: {description: In people; 0 while fetching and after a run.}

  DirectoryChange: {description: Only the fields given change. A new address needs the password again.}
  DirectoryChange.baseDn: {maxLength: 500}
  DirectoryChange.bindDn: {maxLength: 500, description: 'A DN, or for Active Directory also `user@domain`.'}
  DirectoryChange.caCertificate: {maxLength: 32000, description: In PEM form. Without it the system's authorities count.}
  DirectoryChange.filter: {maxLength: 4000, description: 'Which entries are people. Without it, all user accounts.'}
  DirectoryChange.password: {format: password, minLength: 1, maxLength: 1000, description: Write only.}
  DirectoryChange.url: {maxLength: 500, example: 'ldaps://dc1.factory.example'}
  DeskCommandRoutes.NewCommand.type: {as: dev.smartbox.protocol.wire.CommandType}
  DeskCommandRoutes.Shown: {name: Command}
  DeskCommandRoutes.Shown.expiresAt: {description: The kiosk cannot start it from this time on.}
  DeskCommandRoutes.Shown.result: {description: Lines of text; null while the command waits or runs.}

  Enrollment.Request: {name: EnrollmentRequest}
  Enrollment.Request.code: {description: 'Case, dashes and spaces do not matter.'}
  EnrollmentCode.enrollmentCode: {description: 'Shown only here, and good for one use.'}
  EnrollmentCode.id: {description: The kiosk.}
  Event: {description: One decision at a kiosk.}
  Event.assignable: {description: 'The card is free, and could be given to someone.'}
  Event.at: {description: By the kiosk's clock.}
  Event.cause:
    description: >-
      `reason`, or what the hub knows better about the card at the time of the swipe: CARD_BLOCKED, LOAN_ENDED,
      PERSON_BLOCKED, IDENTITY_IN_DOUBT, EXPIRED, NOT_YET_VALID, PERSON_INACTIVE, CARD_RETIRED or NOT_AT_KIOSK.
      Where a 1.1.0 kiosk says EXPIRED, it may be NOT_ALLOWED_HERE or NOT_QUALIFIED.
  Event.credentialId: {description: 'The card or PIN, if it is known.'}
  Event.filedAt: {description: 'What lists go by: `at` if that can be believed, else the time of arrival.'}
  Event.name: {description: 'The name that the decision was made under, or the hub''s if the kiosk had none.'}
  Event.qualification: {description: For NOT_QUALIFIED. The name of the one that was missing or had ended.}
  Event.reason:
    description: >-
      For a refusal: UNKNOWN_CARD, NOT_ALLOWED_HERE, OUTSIDE_HOURS, CACHE_TOO_OLD, CLOCK_UNSET, UNKNOWN_PIN,
      PIN_EXPIRED, PIN_USED, LOCKED_OUT, KIOSK_REVOKED, KIOSK_FAULT, EXPIRED, CLOSED, LOCKDOWN or NOT_QUALIFIED.
      A grant that staff ordered from the hub has REMOTE_OPEN.
  Event.sentAfterRevocation: {description: The device had been revoked or replaced when it sent the event.}
  Event.visitor: {description: '`userId` is a visitor''s id.'}
  EventRoutes.CardGift.label: {maxLength: 100}
  EventRoutes.CardGift.validUntil: {description: Lends the card until then. Reception may lend for at most 14 days.}

  FeedCredential.type: {description: '`RFID` or `PIN`.'}
  FeedCredential.validUntil: {description: The first instant at which it no longer works.}
  FeedCredential.valueHash: {description: The bcrypt hash of the canonical number under the site's salt.}
  FeedPage: {description: 'Every row that changed after the version asked for, 1,000 at most.'}
  FeedPage.commands: {description: Present only while commands wait for this kiosk.}
  FeedPage.digest: {description: 'On the last page: the sum of the hashes of all live rows at `version`.'}
  FeedPage.hashes: {name: Hashes, description: 'The hash of each row in this page, by id, as 16 hexadecimal digits.'}
  FeedPage.notes: {description: 'Present only if the poll named a note, and there is something to say.'}
  FeedPage.removed: {description: Ids of users and credentials.}
  FeedPage.salt: {description: 'The site''s bcrypt salt, with its cost.'}
  FeedPage.settingsTag: {description: 'Changes with any setting, such as the rule or the name.'}
  FeedPage.version: {description: The next request's `since`. Lower than the last if the hub was restored.}
  FeedUser.groupNames: {description: In the order of `groups`. Left out if each group is named by its key.}
  FeedUser.validUntil: {description: The first instant at which it no longer works.}

  Guard:
    partial: true
    x-error: bad_guard
    description: >-
      How many people may vanish at once before their deactivation waits for an admin: `percent` of the active people,
      but at least `least` and at most `most`.
    example: {percent: 10, least: 5, most: 50}
  Guard.least: {minimum: 0, maximum: 1000000}
  Guard.most: {minimum: 0, maximum: 1000000}
  Guard.percent: {minimum: 0, maximum: 100}

  HandedNotes.after: {description: '`none`, and then the `last` of the previous reply.'}
  HandedNotes.notes: {maxItems: 200}
  HandedNotes.Taken: {name: TakenNotes}
  HealthRoutes.Health: {example: {status: UP}}
  HealthRoutes.Health.status: {description: '`UP`. Readiness says `DEGRADED` while a stuck transaction makes blocks and lockdowns wait.'}
  HeldGroup.count: {description: The members who would leave.}
  HeldGroup.id: {description: It changes when more members are held.}
  Hours:
    description: A span that starts on each of the days. If `to` is not later than `from`, it ends on the next day.
  Hours.from: {description: '`HH:mm` in the site''s zone.'}
  Hours.to: {description: '`HH:mm` in the site''s zone.'}

  IdentityQuestion: {description: It gets a new id when the number of either person changes hands.}
  ImportResult.RowResult.row: {description: As a spreadsheet numbers it.}
  QualificationImport.givenBack: {description: The rows that give a qualification which was withdrawn.}
  QualificationImport.losingTime: {description: 'The rows that take away time which someone has now. They come first in `rows`.'}

  Kiosk: {name: Machine, description: A kiosk.}
  HandedKeys.next: {description: The key that is to replace this one. The hub keeps both until the kiosk sends one alone.}
  JoinCall.Answer: {name: JoinAnswer}
  JoinCall.Answer.dataKey: {description: 'For a locked SD card that was accepted with `sameKiosk`, for 10 minutes or until its first poll.'}
  JoinCall.dataKeyIds: {description: 'From an SD card that cannot open its files: one or two keys, each of which opens them.'}
  JoinCall.secret: {description: 256 random bits., pattern: '^[0-9a-f]{64}$'}
  JoinCall.siteId: {description: 'A kiosk of this site may ask without a key, as after a restore.'}
  JoinKeys.IssuedJoinKey.file: {description: The text of `smartbox-join.toml`.}
  JoinRequest.locked: {description: 'An SD card that cannot open its files, as after a move to another board.'}
  JoinRequest.machineId: {description: The id that the kiosk says it had. Nothing proves that.}
  JoinRequests.Acceptance: {name: JoinAcceptance}
  JoinRequests.Acceptance.groupId: {description: 'For a new kiosk, in place of its key''s group.'}
  JoinRequests.Acceptance.replaces: {description: 'A kiosk''s id. It keeps its set-up, and its former device is revoked.'}
  JoinRequests.Acceptance.sameKiosk: {description: 'A `locked` SD card stays the kiosk that it was, and gets its data key back.'}
  JoinRoutes.JoinCodes.codes: {description: 'At most 500. Case, dashes and spaces do not matter.'}
  JoinRoutes.NewJoinKey.caCertificate: {description: 'PEM. Without it, the top of the hub''s own chain, if that is not public.'}
  JoinRoutes.NewJoinKey.hubUrl: {description: 'As the kiosks reach the hub. Without it, the address of this request.'}
  Kiosk.protection: {description: 'Where the key to its files comes from. Null before its first report, and for a 1.1.0 kiosk.'}
  Kiosk.address: {description: Where its last report came from.}
  Kiosk.applicationId: {description: 'Its own, or else that of its group.'}
  Kiosk.duplicateName: {description: Another kiosk that is not revoked has this name.}
  Kiosk.groupName: {x-only-unchanged: true}
  Kiosk.lastUploadMissingSince:
    description: When a device was revoked or replaced that has not yet sent its last events.
  Kiosk.lockdownConfirmed: {description: The settings that it last confirmed lock it down.}
  Kiosk.lockedBy: {description: The switches that lock it down now.}
  Kiosk.lockedDown: {description: Its own switch only.}
  Kiosk.online: {description: Heard in the last 90 seconds.}
  Kiosk.ownRule: {description: 'False if `rule`, the one in force, is its group''s.'}
  Kiosk.revoked: {x-only-unchanged: true, x-when-new: false}
  Kiosk.settingsApplied: {description: 'It has confirmed its present name, rule, settings and lockdown, and has every person as that rule sees them.'}
  Kiosk.stillLocked: {description: 'Its lockdown was lifted, and it has not confirmed that.'}
  KioskApplication: {description: Every address is on loopback.}
  KioskApplication.clientId: {maxLength: 100, pattern: '^[A-Za-z0-9._~-]+$'}
  KioskApplication.name: {minLength: 1, maxLength: 100}
  KioskApplication.opensRelay: {default: false}
  KioskApplication.redirectUris: {minItems: 1, maxItems: 10, items: {type: string, maxLength: 500}}
  KioskApplication.sessionSeconds: {minimum: 1, maximum: 3600, default: 120}
  KioskApplication.startUrl: {maxLength: 500, description: Where the kiosk's screen goes after a grant.}
  KioskEvent.cardHash: {description: For an unknown card only.}
  KioskEvent.id: {description: The same at every upload.}
  KioskGroup: {name: MachineGroup, description: Kiosks that share a rule and settings.}
  KioskGroup.kiosks: {description: How many it has that are not revoked.}
  KioskGroupRoutes.Fields:
    name: MachineGroupChange
    description: A field or a setting that is left out keeps its value. A new group needs a name.
    example: {name: Gates, settings: {language: pl, relayMilliseconds: 1500}}
  KioskGroupRoutes.Fields.name: {minLength: 1, maxLength: 100}
  KioskGroupRoutes.Fields.rule: {as: dev.smartbox.protocol.rule.Rule}
  KioskGroupRoutes.Fields.settings: {as: dev.smartbox.hub.kiosks.KioskGroupSettings}
  KioskGroupSettings: {name: MachineGroupSettings, description: Null leaves a setting to each kiosk.}
  KioskGroupSettings.language: {description: '`pl` or `en`.'}
  KioskGroupSettings.readers: {maxItems: 8, description: 'Reader specs, in place of those in `kiosk.toml`. Only Wiegand pins and devices under `/dev`.'}
  KioskGroupSettings.relayMilliseconds: {minimum: 10, maximum: 60000}
  KioskGroupSettings.softwareVersion: {description: 'The version to update to: three numbers, such as `1.2.1`.'}
  KioskGroupSettings.visitorsWelcome: {description: Reception may issue PINs although the rule does not admit everyone.}
  KioskHealth: {description: What a kiosk last said of its own health.}
  KioskHealth.devices: {description: The readers and outputs in use. Null before release 1.2.0.}
  KioskHealth.Reader: {name: ReaderHealth}
  KioskPublicKey: {description: 'The public key that a kiosk signs tokens with, as a JSON Web Key.'}
  KioskRecord.data: {description: 'The text of one JSON value, of at most 4,096 bytes.'}
  KioskRecord.id: {description: The same at every upload.}
  KioskRecord.key: {maxLength: 100, description: The application's own id.}
  KioskRecord.type: {maxLength: 100}
  KioskReport: {description: What a kiosk says of its own health.}
  KioskReport.faultMessages: {description: For the hub to translate.}
  KioskReport.Reader: {name: ReaderState}
  KioskRoutes.AddedMachine.duplicateName: {description: Another kiosk has this name.}
  KioskRoutes.Fields: {name: MachineChange}
  KioskRoutes.Fields.applicationId: {as: java.lang.String, description: In place of its group's.}
  KioskRoutes.Fields.groupId: {as: java.lang.String, description: 'Alone, it also makes `ownRule` false.'}
  KioskRoutes.Fields.lockedDown: {description: The kiosk's own switch.}
  KioskRoutes.Fields.name: {minLength: 1, maxLength: 100}
  KioskRoutes.Fields.ownRule: {description: False makes the kiosk follow its group's rule.}
  KioskRoutes.Fields.rule:
    as: dev.smartbox.protocol.rule.Rule
    description: >-
      Changes the parts that are given, and makes `ownRule` true if the rule then differs. Null lifts every limit.
  KioskRoutes.Fields.settings: {as: dev.smartbox.hub.kiosks.OwnSettings}
  KioskRoutes.GroupReplaced.rules: {description: The number of rules that changed.}
  KioskRoutes.GroupReplacement.from: {maxLength: 200, description: The group as the rules name it.}
  KioskRoutes.GroupReplacement.to: {maxLength: 200, description: A group that exists.}
  KioskRoutes.Move: {name: MachineMove}
  KioskRoutes.Move.groupId: {as: java.lang.String, required: true}
  KioskRoutes.Move.ids: {minItems: 1, maxItems: 5000}
  KioskRoutes.Moved: {name: MovedMachines}
  KioskRoutes.NewMachine: {name: NewMachine, example: {name: Gate 1}}
  KioskRoutes.NewMachine.name: {required: true, nullable: false}
  KioskRoutes.NewMachine.rule: {description: 'Given alone, it also makes `ownRule` true.'}
  KioskRoutes.NewPin.pin: {format: password, minLength: 6, maxLength: 12, description: Digits only.}
  KioskSettings.application: {description: Present only if the kiosk has one.}
  KioskSettings.language: {description: Present only if the hub sets it.}
  KioskSettings.lockedDown: {description: Present only during a lockdown.}
  KioskSettings.relayMilliseconds: {description: Present only if the hub sets it.}
  KioskSettings.rule:
    as: dev.smartbox.protocol.rule.Rule
    description: A kiosk refuses everyone if it is missing or has an unknown field.

  LocalGroup.key: {description: What goes in a rule's `admit.groups`.}
  LocalGroupRoutes.GroupName.name: {maxLength: 100}
  Lockdowns.Reach: {name: Lockdown}
  Lockdowns.Reach.formerDevices: {description: Locked kiosks whose replaced device has not heard that it was replaced.}
  Lockdowns.Reach.kiosks:
    description: >-
      How many kiosks should be locked down, by any switch. A revoked one counts until it hears of its revocation.
  Lockdowns.Reach.lockedDown: {description: The site's switch.}
  Lockdowns.Reach.notApplied: {description: Those that have not confirmed it.}
  Lockdowns.Reach.notLifted: {description: Kiosks that have not heard that their lockdown has ended.}
  Lockdowns.Reach.unknownAddresses:
    description: Of kiosks that call with a token which the hub does not know, so that no lockdown reaches them.

  MenuAction: {description: Something a technician did in a kiosk's menu.}
  MenuAction.action: {maxLength: 60}
  MenuAction.detail: {maxLength: 500}
  Message: {description: A code from the catalogue of messages.}
  Message.arguments: {description: 'Each is text, a list or another message.'}
  MessageArgument: {as: com.fasterxml.jackson.databind.JsonNode}
  MirrorMember: {description: 'A membership, present or past.'}
  MirrorMember.held: {description: 'ErgoFlow has dropped it, and the guard keeps it.'}
  MirrorUser: {description: A person as ErgoFlow last listed them.}
  MirrorUser.listed: {description: Whether the last pull listed them.}
  MirrorUser.userNumber: {description: As it was first written.}

  NewTime: {as: java.time.Instant}
  NotePage.handBack: {description: The hub lacks the note. The kiosk must apply nothing from this page.}
  NotePage.keptSince: {description: The kiosk may drop older notes.}
  NotePage.last: {description: What the next poll names.}

  OAuthRoutes.Introspection:
    description: A token that is not active has no other field. The name and groups are the hub's own.
  OAuthRoutes.Introspection.exp: {description: When the hub stops accepting the token.}
  OAuthRoutes.Introspection.group_names: {description: The names of the `groups` in the same order.}
  OAuthRoutes.Introspection.iat: {description: The time of the swipe.}
  OAuthRoutes.Introspection.sub: {description: The id of the person or visitor.}
  OAuthRoutes.OAuthError.error_description: {description: The message in English.}
  OAuthRoutes.TokenToCheck.client_secret:
    description: The API token, for a library that sends no header. `client_id` is ignored.
  OAuthRoutes.TokenToTrade.grant_type: {enum: ['urn:ietf:params:oauth:grant-type:token-exchange']}
  OAuthRoutes.TokenToTrade.subject_token_type: {default: 'urn:ietf:params:oauth:token-type:access_token'}
  OutputWiring: {description: 'The pins, in place of those in `kiosk.toml`. A part that is left out is not wired.'}
  OutputWiring.Wire: {name: OutputWire}
  OutputWiring.Wire.activeLow: {description: A low level switches it on. False if left out.}
  OutputWiring.Wire.pin: {minimum: 0, maximum: 53, description: A GPIO number.}
  OwnSettings:
    name: MachineSettings
    description: A kiosk's own settings. Null leaves a setting to its group. In a change, one that is left out stays.
  OwnSettings.readers: {maxItems: 8, description: 'Reader specs, in place of those in `kiosk.toml`. Only Wiegand pins and devices under `/dev`.'}
  OwnSettings.softwareVersion: {description: 'The version to update to: three numbers, such as `1.2.1`.'}
  OwnSettings.visitorsWelcome: {description: Reception may issue PINs although the rule does not admit everyone.}

  Page: {description: What every list has beside its `items`.}
  Page.capped: {description: Present if the count stopped at `total`. Only events and records are counted so.}
  Pass: {description: Where and when a visitor's PIN works.}
  PeopleRoutes.Answer: {name: IdentityAnswer}
  PeopleRoutes.Answered: {name: AnsweredQuestions}
  PeopleRoutes.Answers: {name: IdentityAnswers}
  PeopleRoutes.Answers.ids: {description: 'From 1 to 1,000.'}
  PeopleRoutes.Block: {name: CardBlock}
  PeopleRoutes.Merge: {name: UserMerge}
  PeopleRoutes.Merge.userId: {description: The person who goes.}
  PeopleRoutes.NewCard.label: {maxLength: 100}
  PeopleRoutes.NewCard.validUntil: {description: Lends the card until then. Reception may lend for at most 14 days.}
  Period: {description: A time for which something was true of a person.}
  Period.subject: {description: 'A card''s id, a group''s number or a qualification''s id.'}
  PersonChange:
    name: UserChange
    description: Name, number and address of a person from ErgoFlow cannot be changed. A null clears a date.
    example: {name: Employee 0042}
  PersonChange.email: {maxLength: 254}
  PersonChange.employeeNumber: {description: Empty text clears it.}
  PersonChange.name: {maxLength: 200, description: Needed for a new person.}
  PersonChange.role: {without: [VISITOR]}
  PersonChange.validFrom: {description: When their cards start to work.}
  PersonChange.validUntil: {description: The first instant at which they no longer work.}
  PersonView: {name: UserInFull}
  PersonView.credentials: {x-only-unchanged: true, x-when-new: []}
  PersonView.groups: {x-only-unchanged: true, x-when-new: []}
  PersonView.Credential.blocked: {x-when-new: false}
  PersonView.Credential.extra: {description: 'Given by an admin, as against the card that ErgoFlow lists.'}
  PersonView.Credential.validUntil: {x-only-unchanged: true, description: When a lent card runs out.}
  PersonView.Listed: {name: User}
  PersonView.Listed.active:
    x-only-unchanged: true
    x-when-new: true
    description: Allowed by ErgoFlow, within their dates, not blocked and not stopped by a question.
  PersonView.Listed.employeeNumber: {description: Links the person to ErgoFlow; it is not itself a card.}
  PersonView.Listed.formerName: {description: The earlier person's name in that question.}
  PersonView.Listed.identityInDoubt: {description: 'A "same person?" question about them is open.'}
  PersonView.Listed.role: {without: [VISITOR]}
  PersonView.Listed.validFrom: {description: When their cards start to work.}
  PersonView.Listed.validUntil: {description: The first instant at which they no longer work.}
  PersonalData: {name: Dossier, description: All that the hub holds on one person.}
  PersonalData.formerRecords: {description: The dates of the records that have passed from them to someone else.}
  PersonalData.namedAt: {description: The kiosks whose rules name the person.}
  PersonalData.records: {description: All of their ErgoFlow records; `ergoflow` is the newest.}
  Polled.next: {description: The `after` of the next request.}
  Problem: {description: The body of every error., example: {error: not_found, message: There is no such user.}}
  Problem.error: {description: A code for programs.}
  Problem.message: {description: One sentence for people.}
  Problem.siteId: {description: With status 410 only.}
  Qualification: {description: 'A licence, a training or a medical check.'}
  Qualification.emails: {description: Who gets the warning.}
  Qualification.warnDays: {description: "How many days before its end a holder is named in the warning. It goes weekly, or daily if this is under 7."}
  QualificationChange: {example: {name: Forklift licence, warnDays: 30, emails: [safety@example.com]}}
  QualificationChange.emails: {maxItems: 20, description: 'Null keeps them, and `[]` removes them.'}
  QualificationChange.name: {minLength: 1, maxLength: 100, description: Needed for a new qualification.}
  QualificationChange.warnDays: {minimum: 0, maximum: 365, description: A new qualification has 30.}
  QualificationRoutes.OwnQualification.qualification: {description: Its name.}
  QualificationRoutes.QualifiedPeriod.validFrom: {description: Null sets no start.}
  QualificationRoutes.QualifiedPeriod.validUntil:
    description: The first instant at which it is no longer valid. With null, or without the field, it never ends.
  QualifiedPerson: {description: 'The dates are those of the running period, or else of the coming one, or else of the last.'}
  QualifiedPerson.active: {description: 'Whether the person is active, apart from the qualification.'}
  QualifiedPerson.next: {description: A period that follows after a break.}
  QualifiedPerson.validUntil: {description: The first instant at which it is no longer valid.}

  Receipt.accepted: {description: Those that the hub already held included.}
  Receipt.dataKeyId: {description: 'Of the data key that the hub holds of this device, or empty.'}
  Receipt.rejected: {description: Entries that the hub will never take.}
  Receipt.resend: {description: 'The hub has lost events, so the kiosk should upload all that it has.'}
  Rule:
    x-error: bad_rule
    description: >-
      A kiosk's limits. A part that is null sets none; an empty list admits nobody. In a change, a part that is left out
      stays. A local group or a person that does not exist, and a new closed date that is over, get 400 `bad_rule`.
    example: {admit: {groups: [magazyn], users: []}, hours: [{days: [MONDAY], from: '22:00', to: '06:00'}], maxOfflineHours: 72}
  Rule.closed: {maxItems: 200, description: Left out of a reply if there are none.}
  Rule.maxOfflineHours: {minimum: 1, maximum: 8784, description: How old a kiosk's cache may grow before it refuses.}
  Rule.requires:
    maxItems: 20
    description: The ids of the qualifications that a person needs, all of them. Left out if there are none, and never sent to a kiosk.
  Rule.Admit: {partial: true}
  Rule.Admit.groups: {description: ErgoFlow's group numbers and the keys of local groups.}
  Rule.Admit.users: {description: User ids.}
  RunChange: {description: What a run did about one person or group.}
  RunChange.detail: {description: 'A former name, or what could not be read.'}
  RunChange.reason: {description: A sentence that says why.}
  RunCounts: {name: Counts, description: Totals count all that ErgoFlow lists; "updated" counts real changes only.}
  RunCounts.usersMoved: {description: Active people whose groups changed.}
  RunRecord: {name: Run}
  RunRecord.warning: {description: Something that did not stop the run.}
  RunStarter.Start: {name: RunStart}
  RunStarter.Start.runId: {description: The run that is going.}
  RunStarter.Start.started: {description: False while another run is going.}

  ListResult.held: {description: 'Those whom the guard keeps as they are, earlier holds included.'}
  ListResult.joining: {description: Those of the added who were in the hub as local people.}
  ListResult.removed: {description: 'Those who left, were switched off, or lost their record to someone else.'}
  ListResult.takesEffectAt: {description: Null for at once.}
  ListUploads.Waiting: {name: WaitingUpload}

  SealedNote: {description: 'A note of a stop or of its undoing, which only the hub can read.'}
  SourceChange:
    description: Only the fields given change. A new source needs `name` and `kind`.
    example: {name: Agencja 1, kind: LIST, expectedEveryHours: 24}
  SourceChange.expectedEveryHours:
    as: java.lang.Integer
    minimum: 1
    maximum: 8784
    description: Of a list. A missing upload raises an alert, and stops nobody. Null expects none.
  SourceChange.groupIds: {maxItems: 1000, description: The local groups that it may fill.}
  SourceChange.guard: {as: dev.smartbox.provisioning.plan.Guard, description: Null restores the defaults.}
  SourceChange.intervalMinutes: {minimum: 1, maximum: 10080}
  SourceChange.name: {minLength: 1, maxLength: 100}
  SourceChange.startsAfterFirstSync: {description: 'With true, `enabled: false` only repeats a GET and turns nothing off.'}
  SourceStatus.people: {description: Those whom it allows now.}
  Source.staleAt: {description: From then on it is overdue.}
  SourceStatus.waitingUntil: {description: When its waiting upload takes effect.}
  SyncConfigChange:
    name: ConfigChange
    description: Only the fields given change, and empty text clears one.
    example: {baseUrl: 'https://ergoflow.example', email: smartbox@factory.example, password: '...', enabled: true}
  SyncConfigChange.baseUrl: {maxLength: 500}
  SyncConfigChange.email: {maxLength: 254}
  SyncConfigChange.guard: {as: dev.smartbox.provisioning.plan.Guard, description: Null restores the defaults.}
  SyncConfigChange.intervalMinutes: {minimum: 1, maximum: 10080}
  SyncConfigChange.password:
    format: password
    maxLength: 8000
    description: Write only. It is sent only to the address that it was entered for.
  SyncConfigChange.profile:
    as: dev.smartbox.provisioning.ergoflow.ApiProfile
    description: Null restores the defaults.
  SyncConfigChange.startsAfterFirstSync:
    description: 'With true, `enabled: false` only repeats a GET and turns nothing off.'
  SyncConfigChange.token: {format: password, maxLength: 8000, description: Write only; instead of a password.}
  SyncDryRun.Connection: {name: ConnectionTest}
  SyncDryRun.Connection.clockOffsetSeconds: {description: How far ErgoFlow's clock is ahead of the hub's.}
  SyncDryRun.Connection.damagedNumbers: {description: How many of them are missing or cannot be used.}
  SyncDryRun.Connection.fieldNames: {description: The fields of the people on the first page.}
  SyncDryRun.Connection.message: {description: Why it failed. The other fields come with success.}
  SyncDryRun.Connection.numbers: {description: What the card numbers on that page look like.}
  SyncDryRun.Preview.changes: {description: 'The first 5,000: holds, skips and deactivations before the rest.'}
  SyncRoutes.GroupsApproved.removed: {description: The memberships that ended.}

  Upload: {description: 'At most 500 events, actions and records together.'}
  Upload.actions: {as: dev.smartbox.protocol.wire.MenuAction}
  Upload.after: {description: The last event or record that a hub accepted from this kiosk.}
  Upload.events: {as: dev.smartbox.protocol.wire.KioskEvent}
  Upload.records: {as: dev.smartbox.protocol.wire.KioskRecord}

  Visit.name: {minLength: 1, maxLength: 200}
  Visit.validFrom: {description: Within 366 days of today.}
  Visit.validUntil: {description: Within 366 days of today.}
  Visitor.report: {description: Null if ErgoFlow was not to be told.}
  Visitor.Report: {name: VisitorReport}
  Visitors.Issued: {name: IssuedVisitor}
  Visitors.Issued.pin: {description: Shown only here.}
