package org.unscramble.network.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unscramble.network.Loss;
import org.unscramble.network.cpu.Rows;
import org.unscramble.network.cpu.ThreadTeam;
import org.unscramble.network.cpu.ThreadTeam.Job;
import org.unscramble.network.floats.ForwardPass;
import org.unscramble.network.floats.PackedLayout;

/**
 * Takes a batch forwards and backwards, on a team of threads. The first layer is shared out by bands, so that each
 * thread reads its own part of the weights, and the later layers by examples.
 */
final class BatchPasses {
    private static final int FEWEST_ROWS = 16;

    /** So many tasks for each thread leave little waiting at the end. */
    private static final int TASKS_PER_THREAD = 3;

    /** For so many threads, one sorts the inputs in about the time that the others take for the first layer. */
    private static final int THREADS_PER_SORT = 8;

    final Gradient gradient;

    private final PackedLayout layout;
    private final ThreadTeam team;
    private final ForwardPass forward;
    private final Deltas deltas;
    private final Job transposition;
    private final InputUses[] uses;
    private final float[] values = new float[Wave.MOST];
    private final int bands;

    /** Into how many tasks the work of a band is cut. */
    private final int parts;

    /** The first layer's deltas: for each thread if it keeps a band to itself, and else for each band. */
    private final Rows[] bandDeltas;

    /** The gradients after the second layer's weights. */
    private final List<Consumer<Wave>> laterGradients = new ArrayList<>();

    BatchPasses(PackedLayout layout, float[] parameters, int active, ThreadTeam team) {
        this.layout = layout;
        this.team = team;
        this.gradient = new Gradient(layout);
        this.forward = new ForwardPass(layout, parameters, active, Wave.MOST);
        this.deltas = new Deltas(layout, parameters, forward);
        this.transposition = deltas.transposition();
        this.bands = layout.bands();
        this.parts = bands % team.size() == 0 ? 1 : (TASKS_PER_THREAD * team.size() + bands - 1) / bands;
        this.bandDeltas = new Rows[parts == 1 ? team.size() : bands];
        Arrays.setAll(bandDeltas, unused -> Rows.allocate(Wave.MOST, layout.band));
        this.uses = new InputUses[(team.size() + THREADS_PER_SORT - 1) / THREADS_PER_SORT];
        Arrays.setAll(
                uses,
                unused -> new InputUses(layout.first.inputs(), active, Wave.MOST / uses.length + ForwardPass.TILE));
        planLaterGradients();
    }

    /** Sets the gradient of the mean loss over so many examples, and returns that loss. */
    double backward(int[] features, Loss objective, int first, int count) {
        team.run(transposition, checks(features, first, count));
        double loss = 0;
        for (Wave wave : Wave.of(features, first, count)) {
            team.run(Job.of(uses.length, part -> uses[part].find(wave, part, uses.length)), firstLayer(wave));
            team.run(byRows(wave, (row, rows) -> {
                forward.laterLayers(row, rows, values, row);
                deltas.find(wave, objective, values, row, rows);
            }));
            team.run(
                    new Job(bands * parts, (thread, task) -> backThroughBand(wave, thread, task / parts, task % parts)),
                    Job.of(
                            laterGradients.size(),
                            task -> laterGradients.get(task).accept(wave)));
            if (parts > 1) {
                team.forEach(
                        bands * parts,
                        task -> firstGradient(wave, task / parts, bandDeltas[task / parts], task % parts));
            }
            for (int row = 0; row < wave.rows(); row++) {
                loss += deltas.losses[row];
            }
        }
        return loss / count;
    }

    float[] values(int[] features, int first, int count) {
        float[] out = new float[count];
        team.run(checks(features, first, count));
        for (Wave wave : Wave.of(features, first, count)) {
            team.run(firstLayer(wave));
            team.run(byRows(wave, (row, rows) -> forward.laterLayers(row, rows, out, wave.first() - first + row)));
        }
        return out;
    }

    private Job checks(int[] features, int first, int count) {
        int chunk = ForwardPass.CHUNK;
        return Job.of(
                (count + chunk - 1) / chunk,
                task -> forward.check(features, first + task * chunk, Math.min(chunk, count - task * chunk)));
    }

    private Job firstLayer(Wave wave) {
        return Job.of(
                bands * parts,
                task -> wave.inPart(
                        task % parts,
                        parts,
                        (row, rows) ->
                                forward.firstLayer(task / parts, wave.features(), wave.first() + row, row, rows)));
    }

    private Job byRows(Wave wave, Wave.RowRange range) {
        int balanced = team.size() == 1 ? 1 : Math.min(4 * team.size(), wave.rows() / FEWEST_ROWS);
        int blocks = Math.max(balanced, (wave.rows() + ForwardPass.CHUNK - 1) / ForwardPass.CHUNK);
        return Job.of(blocks, block -> wave.inPart(block, blocks, range));
    }

    private void backThroughBand(Wave wave, int thread, int band, int part) {
        gradient.addWeights(wave, 1, band * layout.band, forward.bands[band], deltas.ofDense[0], part, parts);
        Rows delta = bandDeltas[parts == 1 ? thread : band];
        wave.inPart(part, parts, (row, rows) -> deltas.findBand(band, row, rows, delta));
        if (parts == 1) {
            firstGradient(wave, band, delta, 0);
        }
    }

    private void firstGradient(Wave wave, int band, Rows delta, int part) {
        gradient.addFirstLayer(wave, band, delta.columns(0, forward.bands[band].columns()), uses, part, parts);
    }

    private void planLaterGradients() {
        List<Rows> outputs = Stream.concat(Stream.of(deltas.ofDense), Stream.of(deltas.ofPolicy))
                .toList();
        int pieces = Math.min(team.size(), 4);
        for (int layer = 2; layer <= outputs.size(); layer++) {
            Rows all = forward.activations[layer - 2];
            Rows delta = outputs.get(layer - 1);
            for (int task = 0; task / pieces * layout.band < all.columns(); task++) {
                int index = layer;
                int input = task / pieces * layout.band;
                int part = task % pieces;
                Rows inputs = all.columns(input, Math.min(layout.band, all.columns() - input));
                laterGradients.add(wave -> gradient.addWeights(wave, index, input, inputs, delta, part, pieces));
            }
        }
        laterGradients.add(wave -> gradient.addValueLayer(wave, forward.trunk(), deltas.ofValue));
        IntStream.range(0, outputs.size())
                .forEach(layer -> laterGradients.add(wave -> gradient.addBiases(wave, layer + 1, outputs.get(layer))));
        laterGradients.add(wave -> gradient.countInputs(wave, uses));
    }
}
