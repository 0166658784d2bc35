package dev.smartbox.hardware.reader;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The few Linux calls that Java lacks. A failure returns -1 and leaves its cause in {@link Native#getLastError}. */
interface Libc extends Library {
    Libc C = Native.load(Platform.C_LIBRARY_NAME, Libc.class);

    int EINTR = 4;
    int EAGAIN = 11;
    int EBUSY = 16;

    int open(String path, int flags);

    int close(int descriptor);

    int ioctl(int descriptor, NativeLong request, NativeLong argument);

    int poll(Pointer descriptors, NativeLong count, int timeoutMillis);

    NativeLong read(int descriptor, byte[] buffer, NativeLong size);
}
