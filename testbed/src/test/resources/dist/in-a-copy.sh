# Usage, in a mount namespace of its own: in-a-copy.sh EMPTY_FOLDER PACKAGES SCRIPT
# Runs the script in an overlay of this machine. Its changes go to memory, and vanish with the namespace.
set -euo pipefail
scratch=$1 root=$1/root

mount -t tmpfs tmpfs "$scratch"
mkdir "$scratch"/{upper,work,root}
mount -t overlay overlay -o "lowerdir=/,upperdir=$scratch/upper,workdir=$scratch/work" "$root"
mount -t proc proc "$root/proc"
mount --bind /dev "$root/dev"
# An empty /run keeps the packages' scripts away from this machine's systemd.
mount -t tmpfs tmpfs "$root/run"
mkdir "$root/run/packages" "$root/run/jdk"
mount --bind "$2" "$root/run/packages"
mount --bind "$JAVA_HOME" "$root/run/jdk"
cp "$3" "$root/run/script"

JAVA_HOME=/run/jdk PATH=/usr/sbin:/usr/bin:/sbin:/bin exec chroot "$root" bash /run/script
