package org.unscramble.network;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a network with {@code inputs} binary inputs. Without a window, they are dense:
 *
 * <pre>
 * x = relu(stem(relu(first(input))))
 * x = relu(x + block.b(relu(block.a(x))))   for each block
 * value(x), policy(x)
 * </pre>
 *
 * With one, the inputs are the channels of each site in turn, and the network is puzzle_cube's. Its convolutions have
 * {@code shape.width()} filters, and its dense layers {@code shape.first()} units:
 *
 * <pre>
 * x = relu(first(input))
 * x = relu(x + block.b(relu(block.a(x))))   for each block
 * value(relu(value.dense(relu(value.window(x))))), and the same for the policy
 * </pre>
 */
public record Architecture(
        int inputs, Shape shape, Heads heads, @Nullable Neighbourhood window) implements Serializable {
    /** The source of the first layer. */
    public static final int INPUT = -1;

    private static final String VALUE = "value";
    private static final String POLICY = "policy";

    /** How a layer reads its source. */
    public enum Wiring {
        PLAIN,
        /** At each site, the channels at each offset of the window in turn, with zeros where it is masked. */
        WINDOW,
        /** The channels of each site in turn. */
        ALL_SITES
    }

    /**
     * Where a layer is in the flat parameters: its weights, one row per input, and then its biases.
     *
     * @param source the index of the layer that it reads
     */
    public record Layer(String name, int source, Wiring wiring, int inputs, int outputs, int weightsAt) {
        public int biasesAt() {
            return weightsAt + inputs * outputs;
        }

        public int end() {
            return biasesAt() + outputs;
        }

        public boolean opensBlock() {
            return name.endsWith(".a");
        }

        /** Whether this layer's output is added to its block's input, which is two layers back. */
        public boolean closesBlock() {
            return name.endsWith(".b");
        }

        /** Whether it gives an output of the network, and so has no ReLU. */
        public boolean isHead() {
            return name.equals(VALUE) || name.equals(POLICY);
        }
    }

    /** Dense, with a cost-to-go alone. */
    public Architecture(int inputs, Shape shape) {
        this(inputs, shape, Heads.COST_ALONE, null);
    }

    /** In the order of the forward pass. */
    public List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        Wiring wiring = window == null ? Wiring.PLAIN : Wiring.WINDOW;
        int last = append(layers, "first", INPUT, wiring, window == null ? shape.first() : shape.width());
        if (window == null) {
            last = append(layers, "stem", last, wiring, shape.width());
        }
        for (int block = 0; block < shape.blocks(); block++) {
            last = append(layers, "block" + block + ".a", last, wiring, shape.width());
            last = append(layers, "block" + block + ".b", last, wiring, shape.width());
        }
        appendHead(layers, VALUE, last, 1);
        if (heads.hasPolicy()) {
            appendHead(layers, POLICY, last, heads.moves());
        }
        return List.copyOf(layers);
    }

    /** The value's, and then the policy's if there is one. */
    public List<Layer> headLayers() {
        return layers().stream().filter(Layer::isHead).toList();
    }

    public Layer valueLayer() {
        return headLayers().get(0);
    }

    public int parameterCount() {
        List<Layer> layers = layers();
        return layers.get(layers.size() - 1).end();
    }

    /** The weights of the hidden layers after the first, each of which takes a multiplication for every state. */
    public int denseWeights() {
        return layers().stream()
                .filter(layer -> layer.source() != INPUT && !layer.isHead())
                .mapToInt(layer -> layer.inputs() * layer.outputs())
                .sum();
    }

    public boolean isDense() {
        return window == null;
    }

    /** How often each weight of a hidden layer is used for one example. */
    public int sites() {
        return window == null ? 1 : window.sites();
    }

    /** Such as "512/64/2", or "64/64/4 convolutional". */
    @Override
    public String toString() {
        return shape + (isDense() ? "" : " convolutional");
    }

    /** For a layer that is not {@link Wiring#PLAIN}. */
    public Neighbourhood requiredWindow() {
        return Objects.requireNonNull(window);
    }

    private void appendHead(List<Layer> layers, String name, int trunk, int outputs) {
        int last = trunk;
        if (window != null) {
            last = append(layers, name + ".window", last, Wiring.WINDOW, shape.width());
            last = append(layers, name + ".dense", last, Wiring.ALL_SITES, shape.first());
        }
        append(layers, name, last, Wiring.PLAIN, outputs);
    }

    /** Returns the new layer's index. */
    private int append(List<Layer> layers, String name, int source, Wiring wiring, int outputs) {
        int channels = source == INPUT ? inputs / sites() : layers.get(source).outputs();
        int copies =
                switch (wiring) {
                    case PLAIN -> 1;
                    case WINDOW -> requiredWindow().size();
                    case ALL_SITES -> requiredWindow().sites();
                };
        int at = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).end();
        if (at + (channels * (long) copies + 1) * outputs > Shape.MAX_WEIGHTS * 3 / 2) {
            throw new IllegalArgumentException("a " + shape + " network would have too many weights");
        }
        layers.add(new Layer(name, source, wiring, channels * copies, outputs, at));
        return layers.size() - 1;
    }
}
