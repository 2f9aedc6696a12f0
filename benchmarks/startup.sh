#!/usr/bin/env bash
# Compares the startup of two MVC applications with 200 handlers: plain ones without the starter or what it brings,
# and ones that return effects with it. Usage: startup.sh [rounds]
source "$(dirname "$0")/setup.sh"
build_benchmarks
rounds=${1:-15}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
declare -A paths=(
  [plain]=$(classpath_without "$peers|reactor|/benchmarks/target/|fp-spring|micrometer-core|context-propagation")
  [effect]=$(classpath_without "$peers|reactor|/benchmarks/target/")
)

source_of() {
  cat <<JAVA
package startup;
import org.springframework.boot.SpringApplication;
import org.springframework.web.bind.annotation.*;
@org.springframework.boot.autoconfigure.SpringBootApplication(proxyBeanMethods = false)
public class App {
    public static void main(String[] arguments) {
        SpringApplication.run(App.class, arguments);
        System.out.println("ready " + java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime());
        Runtime.getRuntime().halt(0);
    }
}
@org.springframework.stereotype.Component class Catalog { String find(String id) { return id; } }
JAVA
  for controller in $(seq 20); do
    echo "record Context$controller(Catalog catalog) {}"
    echo "@RestController class Controller$controller {"
    [ "$1" = effect ] || echo "final Catalog catalog; Controller$controller(Catalog catalog) { this.catalog = catalog; }"
    for handler in $(seq 10); do
      echo "@GetMapping(\"/$controller/$handler/{id}\")"
      if [ "$1" = effect ]; then
        echo "dev.fpspring.effect.Effect<Context$controller, String> get$handler(@PathVariable String id) {
          return dev.fpspring.effect.Effect.using(c -> c.catalog().find(id)); }"
      else
        echo "String get$handler(@PathVariable String id) { return catalog.find(id); }"
      fi
    done
    echo "}"
  done
}

for style in plain effect; do
  mkdir "$work/$style"
  source_of $style >"$work/$style/App.java"
  "${bin}javac" -proc:none -parameters -cp "${paths[$style]}" -d "$work/$style" "$work/$style/App.java"
done
for ((round = 0; round < rounds; round++)); do
  for style in plain effect; do
    "${bin}java" "${heap[@]}" -cp "$work/$style:${paths[$style]}" startup.App --server.address=127.0.0.1 --server.port=0 |
      awk '/^ready/ { print $2 }' >>"$work/$style.ms"
  done
done
plain=$(median <"$work/plain.ms") effect=$(median <"$work/effect.ms")
echo "plain: median $plain ms; effect: median $effect ms; effect / plain: $(ratio "$effect" "$plain")"
