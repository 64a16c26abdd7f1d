// Takes off each row of the policy's layer what it adds to all logits alike. Update.levelLogits says why.
KERNEL level_logits(int rows, int moves, MATRIX(weights)) {
    if (ITEM >= rows) {
        return;
    }
    float sum = 0;
    for (int move = 0; move < moves; move++) {
        sum += AT(weights, ITEM, move);
    }
    for (int move = 0; move < moves; move++) {
        AT(weights, ITEM, move) -= sum / moves;
    }
}
