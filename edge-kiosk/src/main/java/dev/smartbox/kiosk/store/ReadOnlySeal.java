package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** The seals of files that are never written again. */
sealed interface ReadOnlySeal extends Seal {
    @Override
    default byte[] seal(String place, byte[] plain) {
        throw new UnsupportedOperationException();
    }

    @Override
    default long indexOf(String text) {
        throw new UnsupportedOperationException();
    }

    /** Releases 1.0.0 and 1.1.0 stored {@link ChecksummedJson}. */
    record Plain() implements ReadOnlySeal {
        @Override
        public byte[] open(String place, byte[] stored) {
            return ChecksummedJson.verified(new String(stored, UTF_8)).getBytes(UTF_8);
        }

        @Override
        public boolean isPlain() {
            return true;
        }
    }

    /** For a damaged file, which may no longer say what sealed it. */
    record AnyOf(List<Seal> seals) implements ReadOnlySeal {
        @Override
        public byte[] open(String place, byte[] sealed) {
            try {
                return seals.getFirst().open(place, sealed);
            } catch (StoreFailure notThisOne) {
                if (seals.size() == 1) {
                    throw notThisOne;
                }
                return new AnyOf(seals.subList(1, seals.size())).open(place, sealed);
            }
        }
    }
}
