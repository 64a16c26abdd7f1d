# The image for submit/kubernetes. From the project's root:
#   mvn package && docker build -f submit/Dockerfile -t unscramble .
# From the release archive, add --build-arg JAR_FOLDER=lib. NVIDIA's runtime brings its OpenCL driver. For CUDA:
#   mvn -Pcuda package && docker build -f submit/Dockerfile -t unscramble-cuda \
#     --build-arg BASE=nvidia/cuda:11.6.2-runtime-ubuntu20.04 --build-arg JAR=unscramble-job-cuda.jar .
ARG BASE=ubuntu:22.04
ARG SPARK=apache/spark:3.5.10-scala2.12-java17-ubuntu

FROM ${SPARK} AS spark

FROM ${BASE}
ARG JAR=unscramble-job.jar
ARG JAR_FOLDER=app/target
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    openjdk-17-jre-headless libnss-wrapper ocl-icd-libopencl1 procps tini \
  && rm -rf /var/lib/apt/lists/* \
  && mkdir -p /etc/OpenCL/vendors && echo libnvidia-opencl.so.1 >/etc/OpenCL/vendors/nvidia.icd \
  && useradd --system --uid 185 --create-home spark
COPY --from=spark --chown=spark /opt/spark /opt/spark
COPY --from=spark /opt/entrypoint.sh /opt/
COPY ${JAR_FOLDER}/${JAR} submit/find-gpus /opt/unscramble/
COPY conf /opt/unscramble/conf
COPY models /opt/unscramble/models
ENV SPARK_HOME=/opt/spark
WORKDIR /opt/spark/work-dir
USER 185
ENTRYPOINT ["/opt/entrypoint.sh"]
