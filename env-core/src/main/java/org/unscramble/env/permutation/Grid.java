package org.unscramble.env.permutation;

import java.util.List;
import java.util.Map;

/**
 * What the geometry of a cube tells, and its moves do not.
 *
 * @param lines the positions of each row and each column of each face, in their order
 * @param rotations what each way to hold the cube makes of the labels
 */
public record Grid(List<int[]> lines, List<Map<String, String>> rotations) {}
