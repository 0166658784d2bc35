package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What some card numbers look like. It holds none of them.
 *
 * @param usable the cleaned spellings' shapes
 * @param untidy how many had to be cleaned
 * @param damaged how many are missing, rounded by a spreadsheet, or otherwise no number
 */
record NumberSurvey(Map<Shape, IntSummaryStatistics> usable, int untidy, int damaged) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern HEX_DIGITS = Pattern.compile("[0-9a-f]+");

    enum Shape {
        DECIMAL,
        HEX,
        OTHER;

        static Shape of(String number) {
            if (DIGITS.matcher(number).matches()) {
                return DECIMAL;
            }
            return HEX_DIGITS.matcher(number).matches() ? HEX : OTHER;
        }
    }

    static NumberSurvey of(List<String> written) {
        Map<Shape, IntSummaryStatistics> lengths = new EnumMap<>(Shape.class);
        int untidy = 0;
        int damaged = 0;
        for (String text : written) {
            CardNumber cleaned = CardNumber.parseCleaned(text).orElse(null);
            if (cleaned == null) {
                damaged++;
                continue;
            }
            untidy += cleaned.equals(new CardNumber(text)) ? 0 : 1;
            lengths.computeIfAbsent(Shape.of(cleaned.value()), shape -> new IntSummaryStatistics())
                    .accept(cleaned.value().length());
        }
        return new NumberSurvey(lengths, untidy, damaged);
    }

    Message description() {
        List<Message> sentences = new ArrayList<>();
        usable.forEach((shape, lengths) -> sentences.add(Message.of(
                "numbers." + shape,
                lengths.getCount(),
                lengths.getMin() == lengths.getMax()
                        ? "" + lengths.getMin()
                        : lengths.getMin() + "–" + lengths.getMax())));
        if (untidy > 0) {
            sentences.add(Message.of("numbers.untidy", untidy));
        }
        return Message.sentences(sentences);
    }

    Optional<Message> warning() {
        return damaged == 0 ? Optional.empty() : Optional.of(Message.of("numbers.damaged", damaged));
    }
}
