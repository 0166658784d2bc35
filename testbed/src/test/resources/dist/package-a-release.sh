# Usage: package-a-release.sh SOURCES PROGRAMS VERSION JDK LIBRARIES
# Runs a past release's own "package" command on the jars that the rig has built from it, which spares a second build.
set -euo pipefail
cd "$1"
programs=$2 version=$3 bin=$4/bin libraries=$5

for module in hub edge-kiosk; do
  own=$programs/$module/smartbox-$module-$version.jar
  mkdir -p $module/target/quick/classes
  (cd $module/target/quick/classes; "$bin/jar" --extract --file "$own"; rm -r META-INF/{MANIFEST.MF,maven})
  printf '%s\n' "$programs/$module"/*.jar | grep -vxF "$own" | paste -sd: >$module/target/quick/classpath.txt
done

cat >Main.java <<'JAVA'
class Main {
    public static void main(String[] none) {
        new dev.smartbox.testbed.dist.PackageCommand().run();
    }
}
JAVA
classes=rig/target/quick/classes
"$bin/javac" -J-XX:TieredStopAtLevel=1 -proc:none -Xprefer:source -d $classes -cp "$programs/hub/*:$libraries" \
  -sourcepath rig/src/main/java:testbed/src/main/java Main.java
"$bin/java" -cp "$classes:$programs/hub/*:$libraries" Main
