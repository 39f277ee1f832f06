# shellcheck shell=bash disable=SC2154,SC2030,SC2031
# Installs as users do, outside the checkout. Part of scripts/test, which builds into $scratch first.

# Runs a command, which must succeed and print the given words.
expect() {
  local words=$1 output
  shift
  if ! output=$("$@" 2>&1) || [[ $output != *"$words"* ]]; then
    echo "$output" >&2
    say "expected success and \"$words\" from: $*"
    exit 1
  fi
}

check_r_installs() (
  local route library
  build_r
  # A repository of the files as they stand, so that uncommitted work is what is tested.
  mkdir "$scratch/repository" "$scratch/no-maven"
  git ls-files -z --cached --others --exclude-standard r-package | xargs -0 cp --parents -t "$scratch/repository"
  cd "$scratch/repository" || exit
  git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm "Snapshot"
  cd "$scratch" || exit
  ln -s "$(type -P false)" no-maven/mvn
  PATH=$scratch/no-maven:$PATH

  for route in tarball git; do
    library=$scratch/library-$route
    mkdir "$library"
    if [[ $route == tarball ]]; then
      expect DONE R CMD INSTALL --library="$library" pbfj_*.tar.gz
    else
      expect DONE env R_LIBS="$library" Rscript -e 'options(repos = character())
        remotes::install_git(commandArgs(TRUE), subdir = "r-package", dependencies = FALSE)' "file://$scratch/repository"
    fi
    expect "BF10 = 7.268" Rscript -e \
      'library(pbfj, lib.loc = commandArgs(TRUE)); pbf(f = 7.16, df1 = 2, df2 = 15)' "$library"
  done
)

check_maven_installs() (
  local version repository artifact kind newest homes home example
  if [[ -z ${installed:-} ]]; then
    mvn -B -q -Prelease -DskipTests clean install
    mvn -B -q -Prelease,spark3 -DskipTests -pl scala-bindings clean install
  fi
  repository=$(mvn -B -q -N help:evaluate -Dexpression=settings.localRepository -DforceStdout | sed 's/\x1b\[[0-9;]*m//g')
  version=$(sed -n 's/^Version: //p' r-package/DESCRIPTION)
  for artifact in pbfj-stats pbfj-core pbfj-scala_2.13 pbfj-scala_2.12 pbfj-kotlin; do
    for kind in sources javadoc; do
      expect "$([[ $kind == sources ]] && echo org/pbfj || echo .html)" \
        jar tf "$repository/org/pbfj/$artifact/$version/$artifact-$version-$kind.jar"
    done
  done

  newest=$(java_homes javac | while read -r home; do echo "$(java_version "$home") $home"; done | sort -n | tail -n 1)
  homes=("$JAVA_HOME")
  if ((${newest%% *} > $(java_version "$JAVA_HOME"))); then
    homes+=("${newest#* }")
  else
    say "skipped: no newer JDK is installed"
  fi

  git ls-files -z --cached --others --exclude-standard examples | xargs -0 cp --parents -t "$scratch"
  for home in "${homes[@]}"; do
    export JAVA_HOME=$home PATH=$home/bin:$PATH R_JAVA_LD_LIBRARY_PATH=$home/lib/server
    for example in java scala spark kotlin; do
      say "examples/$example on Java $(java_version "$home")"
      expect 7.26 mvn -B -q -f "$scratch/examples/$example/pom.xml" compile exec:exec
    done
    expect "BF10 = 7.268" scripts/pbf "F(2, 15) = 7.16"
  done
)
