// What all kernels share. Each is launched in one dimension, in groups of GROUP items. Names in capitals that no file defines
// come from Kernel.java.

// A product and a sum are rounded one by one, as on the CPU, unless the code says fma.
#pragma OPENCL FP_CONTRACT OFF

#define KERNEL kernel __attribute__((reqd_work_group_size(GROUP, 1, 1))) void
#define ITEM ((int)get_global_id(0))
#define BLOCK ((int)get_group_id(0))
#define LOCAL ((int)get_local_id(0))

// The arguments that a Matrix becomes, and one of its elements.
#define MATRIX(m) global float *m, int m##At, int m##Down, int m##Across
#define AT(m, row, column) m[m##At + (row) * m##Down + (column) * m##Across]

// The sum of the values of the items before this one, and in y that of all. Every item of the group must call it.
int2 scanGroup(int value, local int *values) {
    values[LOCAL] = value;
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    int2 sums = 0;
    for (int other = 0; other < GROUP; other++) {
        sums += (int2)(other < LOCAL ? values[other] : 0, values[other]);
    }
    return sums;
}
