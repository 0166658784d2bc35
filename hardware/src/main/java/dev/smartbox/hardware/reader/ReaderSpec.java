package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.CardGate;
import dev.smartbox.hardware.decode.Format;
import dev.smartbox.hardware.decode.FrameLengths;
import dev.smartbox.hardware.decode.NamedFormat;
import dev.smartbox.hardware.decode.Payload;
import dev.smartbox.hardware.decode.SerialProtocol;
import dev.smartbox.hardware.decode.Wiegand;
import dev.smartbox.hardware.gpio.Pins;
import dev.smartbox.protocol.text.InvalidValue;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Which reader, where, and how its cards are written. {@code toString} gives text that {@link #parse} reads back. */
public sealed interface ReaderSpec {

    /**
     * Reads a spec such as {@code serial:/dev/ttyUSB0?protocol=rdm6300}.
     *
     * @throws IllegalArgumentException with a sentence that names the mistake and the allowed values
     */
    static ReaderSpec parse(String text) {
        return SpecText.parse(text);
    }

    Format format();

    /** How typed text is read as a number: 10 or 16. */
    default int radix() {
        return 10;
    }

    /** Which Wiegand frames are cards. */
    default FrameLengths lengths() {
        return FrameLengths.USUAL;
    }

    /** A gate that numbers cards as this reader does. */
    default CardGate newGate() {
        return new CardGate(format(), radix(), lengths());
    }

    /** A copy that accepts only these frames, if this is a Wiegand reader. */
    default ReaderSpec withLengths(FrameLengths lengths) {
        return this;
    }

    ReaderSpec withFormat(Format format);

    /** A copy with another radix, if this reader types. */
    ReaderSpec withRadix(int radix);

    /** The file that the reader is read through, if there is one. */
    default Optional<Path> device() {
        return Optional.empty();
    }

    /** One number a line on standard input. */
    record Stdin(Format format, int radix) implements ReaderSpec {
        public Stdin {
            format = format.checkedFor(Payload.TEXT);
        }

        @Override
        public Stdin withFormat(Format format) {
            return new Stdin(format, radix);
        }

        @Override
        public Stdin withRadix(int radix) {
            return new Stdin(format, radix);
        }

        @Override
        public String toString() {
            return "stdin" + SpecOptions.print(this, NamedFormat.TEXT);
        }
    }

    /** Any reader other than standard input. It can be opened, closed and opened again. */
    sealed interface Device extends ReaderSpec {}

    /** A reader on a serial port. */
    record Serial(Path path, SerialProtocol protocol, int baud, Format format, int radix) implements Device {
        public Serial {
            format = format.checkedFor(protocol.payload());
        }

        @Override
        public Serial withFormat(Format format) {
            return new Serial(path, protocol, baud, format, radix);
        }

        @Override
        public Serial withRadix(int radix) {
            return protocol.payload() == Payload.TEXT ? new Serial(path, protocol, baud, format, radix) : this;
        }

        @Override
        public Optional<Path> device() {
            return Optional.of(path);
        }

        @Override
        public String toString() {
            String speed = baud == protocol.defaultBaud() ? "" : "baud=" + baud;
            return "serial:" + path + SpecOptions.print(this, protocol.defaultFormat(), "protocol=" + protocol, speed);
        }
    }

    /** A Wiegand reader on two GPIO pins. */
    record WiegandPins(int d0, int d1, Via via, Format format, FrameLengths lengths) implements Device {
        public WiegandPins {
            lengths.requireToSuit(format.checkedFor(Payload.WIEGAND_FRAME));
            if (Pins.checked(d0) == Pins.checked(d1)) {
                throw new InvalidValue("spec.same-pins");
            }
        }

        @Override
        public WiegandPins withFormat(Format format) {
            return new WiegandPins(d0, d1, via, format, lengths);
        }

        @Override
        public WiegandPins withLengths(FrameLengths lengths) {
            return new WiegandPins(d0, d1, via, format, lengths);
        }

        @Override
        public WiegandPins withRadix(int radix) {
            return this;
        }

        @Override
        public String toString() {
            String source = via == Via.AUTO ? "" : "via=" + via;
            String bits = lengths.equals(FrameLengths.USUAL) ? "" : "bits=" + lengths;
            return "wiegand:" + d0 + "," + d1 + SpecOptions.print(this, Wiegand.DEFAULT_FORMAT, source, bits);
        }
    }

    /** A USB reader that acts as a keyboard. */
    record Keyboard(Path path, Format format, int radix) implements Device {
        public Keyboard {
            format = format.checkedFor(Payload.TEXT);
        }

        @Override
        public Keyboard withFormat(Format format) {
            return new Keyboard(path, format, radix);
        }

        @Override
        public Keyboard withRadix(int radix) {
            return new Keyboard(path, format, radix);
        }

        @Override
        public Optional<Path> device() {
            return Optional.of(path);
        }

        @Override
        public String toString() {
            return "keyboard:" + path + SpecOptions.print(this, NamedFormat.TEXT);
        }
    }

    /** Where Wiegand pulses come from. */
    enum Via {
        /** {@code gpiomon} where it is installed. Otherwise Pi4J, which is reported as a fault. */
        AUTO,
        GPIOMON,
        PI4J;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
