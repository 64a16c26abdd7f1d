package org.unscramble.network.onnx;

import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unscramble.network.Inference;
import org.unscramble.network.Network;
import org.unscramble.network.cpu.IntegerFirstLayer;

/** A dense network in 8 bits. Threads share it, each through an evaluator of its own that starts no other threads. */
public final class EightBitNetwork {
    private static final int CHUNK = 256;

    /** Batches are padded to a multiple of this, so that few tensors need to be kept. */
    private static final int GRAIN = 16;

    private static final Cleaner CLEANER = Cleaner.create();

    private final IntegerFirstLayer first;
    private final byte[] model;
    private final int moves;

    /** @param sampleFeatures those of states like the ones that it will see, which fix the range of each unit */
    public EightBitNetwork(Network network, int[] sampleFeatures, int active) {
        Quantiser quantised = new Quantiser(network, sampleFeatures, active);
        this.first = quantised.first;
        this.model = quantised.model;
        this.moves = network.architecture().heads().moves();
    }

    /** Why ONNX Runtime cannot run here, if it cannot. */
    public static Optional<String> obstacle() {
        try {
            environment().setTelemetry(false);
            return Optional.empty();
        } catch (OrtException | LinkageError e) {
            return Optional.of("ONNX Runtime does not load: " + (e.getCause() == null ? e : e.getCause()));
        }
    }

    public Inference evaluator() {
        try {
            return new Evaluator();
        } catch (OrtException e) {
            throw new IllegalStateException(e);
        }
    }

    private static OrtEnvironment environment() {
        return OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Views of the first rows of an evaluator's buffers. */
    private record Batch(OnnxTensor input, OnnxTensor output) {}

    private record NativeMemory(OrtSession session, List<Batch> batches) implements Runnable {
        @Override
        public void run() {
            for (Batch batch : batches) {
                batch.input().close();
                batch.output().close();
            }
            try {
                session.close();
            } catch (OrtException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private final class Evaluator implements Inference {
        private final IntegerFirstLayer.Pass pass = first.new Pass(CHUNK);
        private final ShortBuffer input;
        private final FloatBuffer output;
        private final OrtSession session;
        private final List<Batch> batches = new ArrayList<>();
        private final Cleaner.Cleanable cleanable;

        Evaluator() throws OrtException {
            OrtEnvironment environment = environment();
            try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
                options.setIntraOpNumThreads(1);
                options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
                this.session = environment.createSession(model, options);
            }
            ByteBuffer bytes = direct(CHUNK * first.width());
            this.input = bytes.asShortBuffer();
            this.output = direct(CHUNK * (1 + moves) * Float.BYTES).asFloatBuffer();
            for (int rows = GRAIN; rows <= CHUNK; rows += GRAIN) {
                batches.add(new Batch(
                        OnnxTensor.createTensor(
                                environment,
                                bytes.slice(0, rows * first.width()),
                                new long[] {rows, first.width()},
                                OnnxJavaType.UINT8),
                        OnnxTensor.createTensor(
                                environment, output.slice(0, rows * (1 + moves)), new long[] {rows, 1 + moves})));
            }
            this.cleanable = CLEANER.register(this, new NativeMemory(session, batches));
        }

        @Override
        public int chunk() {
            return CHUNK;
        }

        @Override
        public void evaluate(int[] features, int count, float[] values, float[] logits, int at) {
            for (int done = 0; done < count; done += CHUNK) {
                int rows = Math.min(CHUNK, count - done);
                pass.run(features, done, rows, input);
                run(batches.get((rows - 1) / GRAIN));
                for (int row = 0; row < rows; row++) {
                    values[at + done + row] = output.get(row * (1 + moves));
                    if (logits.length > 0) {
                        output.get(row * (1 + moves) + 1, logits, (at + done + row) * moves, moves);
                    }
                }
            }
        }

        @Override
        public void release() {
            cleanable.clean();
        }

        private void run(Batch batch) {
            try {
                session.run(Map.of(Quantiser.INPUT, batch.input()), Map.of(Quantiser.OUTPUT, batch.output()))
                        .close();
            } catch (OrtException e) {
                throw new IllegalStateException(e);
            } finally {
                Reference.reachabilityFence(this);
            }
        }
    }
}
