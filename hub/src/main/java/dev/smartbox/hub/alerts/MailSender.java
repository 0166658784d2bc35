package dev.smartbox.hub.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hub.outbox.DeliveryResult;
import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Sends plain-text mail. A password leaves this machine only under TLS. */
final class MailSender {
    private static final int TIMEOUT_MILLIS = 10_000;

    private final SmtpSettings smtp;
    private final Session session;

    MailSender(SmtpSettings smtp) {
        this.smtp = smtp;
        boolean startTls = !smtp.implicitTls() && !smtp.isLocal();
        Properties settings = new Properties();
        Map.<String, Object>of(
                        "ssl.enable",
                        smtp.implicitTls(),
                        "ssl.checkserveridentity",
                        true,
                        "starttls.enable",
                        startTls,
                        "starttls.required",
                        startTls && smtp.user() != null,
                        "connectiontimeout",
                        TIMEOUT_MILLIS,
                        "timeout",
                        TIMEOUT_MILLIS,
                        "writetimeout",
                        TIMEOUT_MILLIS,
                        "sendpartial",
                        true,
                        "quitwait",
                        false,
                        "from",
                        smtp.from())
                .forEach((name, value) -> settings.setProperty("mail.smtp." + name, value.toString()));
        settings.setProperty("mail.from", smtp.from());
        session = Session.getInstance(settings);
    }

    DeliveryResult send(String id, List<String> recipients, String subject, String text, Instant now) {
        boolean sent = false;
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage mail = compose(id, recipients, subject, text, now);
            transport.connect(smtp.host(), smtp.port(), smtp.user(), smtp.user() == null ? null : smtp.password());
            transport.sendMessage(mail, mail.getAllRecipients());
            sent = true;
        } catch (SendFailedException e) {
            // Another attempt would repeat the mail to those who have it.
            Address[] reached = e.getValidSentAddresses();
            return new DeliveryResult(reached != null && reached.length > 0, DeliveryProblems.explain(e));
        } catch (MessagingException e) {
            if (!sent) {
                return DeliveryResult.failed(DeliveryProblems.explain(e));
            }
        }
        return DeliveryResult.DELIVERED;
    }

    private MimeMessage compose(String id, List<String> recipients, String subject, String text, Instant now)
            throws MessagingException {
        MimeMessage mail = new MimeMessage(session);
        mail.setFrom(new InternetAddress(smtp.from()));
        mail.setRecipients(MimeMessage.RecipientType.TO, String.join(",", recipients));
        mail.setSubject(subject, UTF_8.name());
        mail.setText(text, UTF_8.name());
        mail.setHeader(
                "Date",
                DateTimeFormatter.ofPattern("EEE, d MMM uuuu HH:mm:ss Z", Locale.ENGLISH)
                        .format(now.atOffset(ZoneOffset.UTC)));
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.saveChanges();
        // After saving, which makes up an id of its own.
        mail.setHeader(
                "Message-ID", "<" + id + smtp.from().substring(smtp.from().indexOf('@')) + ">");
        return mail;
    }
}
