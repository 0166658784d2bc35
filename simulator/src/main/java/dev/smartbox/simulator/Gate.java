package dev.smartbox.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a request must get past: the right time, and a token that is still good. */
final class Gate {
    private static final Pattern CLIENT_TIME = Pattern.compile("(.{19}\\.\\d{9}[+-]\\d\\d:\\d\\d)\\[Europe/Warsaw]");
    private static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");
    private static final Duration DRIFT = Duration.ofSeconds(5);

    private final Map<String, Integer> usesLeft = new HashMap<>();
    private int usesPerToken = Integer.MAX_VALUE;

    static boolean isOnTime(String clientTime, Instant now) {
        Matcher form = CLIENT_TIME.matcher(clientTime);
        try {
            if (!form.matches()) {
                return false;
            }
            OffsetDateTime time = OffsetDateTime.parse(form.group(1));
            return time.getOffset().equals(WARSAW.getRules().getOffset(time.toInstant()))
                    && Duration.between(now, time.toInstant()).abs().compareTo(DRIFT) <= 0;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    synchronized String issueToken() {
        String token = UUID.randomUUID().toString();
        usesLeft.put("Bearer " + token, usesPerToken);
        return token;
    }

    synchronized void limitTokens(int uses) {
        usesPerToken = uses;
        usesLeft.replaceAll((token, left) -> Math.min(left, uses));
    }

    synchronized boolean admits(String authorization) {
        int left = usesLeft.getOrDefault(authorization, 0);
        if (left > 0) {
            usesLeft.put(authorization, left - 1);
        }
        return left > 0;
    }
}
