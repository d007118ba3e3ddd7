# docker build -t galley .
# docker run -p 3000:3000 -v "$PWD:/book" galley
#
# docs/src/container.md has the rest, including the secrets that take the build through a mirror or a proxy.

ARG BASE=debian:bookworm-slim

FROM $BASE AS build
ARG DEBIAN_FRONTEND=noninteractive
# Java's packages need the folder of manual pages, which slim images lack.
RUN --mount=type=secret,id=apt-conf,target=/etc/apt/apt.conf.d/zz-build \
    mkdir -p /usr/share/man/man1 \
    && apt-get -o Acquire::Retries=3 update \
    && apt-get -o Acquire::Retries=3 install --yes --no-install-recommends \
        binutils ca-certificates default-jdk-headless maven npm

# All of Java SE, since a book's blocks may use any of it, and JShell to run them with.
RUN jlink --output /java --compress 2 --no-header-files --no-man-pages \
        --strip-native-debug-symbols exclude-debuginfo-files \
        --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.jshell,jdk.localedata \
        --add-modules jdk.management,jdk.net,jdk.random,jdk.unsupported,jdk.zipfs \
    && cp --remove-destination /etc/ssl/certs/java/cacerts /java/lib/security/cacerts

# The build's extra certificates are installed after jlink, so that the shipped runtime does not trust them. The bundle
# is split because Debian takes one certificate from each file.
RUN --mount=type=secret,id=ca-certificates \
    if [ -s /run/secrets/ca-certificates ]; then \
        csplit --quiet --elide-empty-files --prefix /usr/local/share/ca-certificates/build- --suffix-format %d.crt \
            /run/secrets/ca-certificates '/-BEGIN CERTIFICATE-/' '{*}' \
        && update-ca-certificates >/dev/null 2>&1; \
    fi
ENV NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt

# Debian 12's Node is too old for the build. The npm registry has newer ones as a package.
RUN --mount=type=secret,id=npmrc,target=/root/.npmrc \
    npm install --prefix /opt/node --no-audit --no-fund node@20
ENV PATH=/opt/node/node_modules/node/bin:$PATH

WORKDIR /src
COPY . .
RUN --mount=type=secret,id=npmrc,target=/root/.npmrc \
    --mount=type=secret,id=maven-settings,target=/root/.m2/settings.xml \
    --mount=type=cache,target=/var/cache/maven \
    --mount=type=cache,target=/root/.npm \
    mvn -B --no-transfer-progress -Dmaven.repo.local=/var/cache/maven -Dmaven.test.skip=true \
        -Dmaven.source.skip=true -Dmaven.javadoc.skip=true -pl server -am package \
    && mkdir /galley \
    && tar -xzf server/target/galley-*.tar.gz -C /galley --strip-components 1 \
    && install container/entrypoint container/health container/ssh /galley/bin

FROM $BASE
# The libraries and the font are what Java draws images with. procps and tini clear up the processes that blocks leave.
# libnss-wrapper lets ssh run under a user id that the image does not know; see container/ssh.
# A mounted book keeps its owner from the host, and git refuses another user's repository without safe.directory.
RUN --mount=type=secret,id=apt-conf,target=/etc/apt/apt.conf.d/zz-build \
    apt-get -o Acquire::Retries=3 update \
    && DEBIAN_FRONTEND=noninteractive apt-get -o Acquire::Retries=3 install --yes --no-install-recommends \
        ca-certificates git libnss-wrapper openssh-client procps tini \
        fonts-dejavu-core libfontconfig1 libfreetype6 libharfbuzz0b libjpeg62-turbo liblcms2-2 \
    && apt-get clean \
    && rm -rf /var/lib/apt/lists/* \
    && git config --system safe.directory '*' \
    && useradd --uid 1000 --user-group --home-dir /tmp --no-create-home galley \
    && install -d -o galley -g galley /book

COPY --from=build /java /opt/java
COPY --from=build /galley /opt/galley
ENV JAVA_HOME=/opt/java PATH=/opt/galley/bin:/opt/java/bin:$PATH LANG=C.UTF-8 HOME=/tmp

# Creates Java's base class-data archive, Galley's archive on top of that, and the saved outputs of the sample's blocks.
RUN java -Xshare:dump >/dev/null \
    && galley build /opt/galley/sample --strict --dest-dir /tmp/sample \
    && find /tmp/.cache/galley -name '*.jsa' -size +0 -exec mv {} /opt/galley/lib/galley.jsa ';' \
    && chmod -R a+rX /opt/galley/lib/galley.jsa /opt/galley/sample \
    && find /tmp -mindepth 1 -delete

ENV GALLEY_HOSTNAME=0.0.0.0 GALLEY_PORT=3000 GALLEY_NO_RUN=true
LABEL org.opencontainers.image.title=Galley \
    org.opencontainers.image.description="Serves a Markdown book live, and exports it as a static site" \
    org.opencontainers.image.licenses=MIT
USER 1000:1000
WORKDIR /book
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s CMD ["/opt/galley/bin/health"]
ENTRYPOINT ["tini", "-s", "--", "/opt/galley/bin/entrypoint"]
CMD ["serve"]
