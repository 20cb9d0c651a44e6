private int array xs = {1, 2, 3};
int[] same = xs;
int cStyle[] = {4,}, plain = 5;
double array array grid = {{1, 2}, {3}};

int array doubled(int array values) {
    int array result = new int[values.length];
    for (int i = 0; i < values.length; i++) {
        result[i] = values[i] * 2;
    }
    return result;
}

void main() {
    same[0] = 9;
    println(doubled(xs)); // expect: [18, 4, 6]
    println(cStyle[0] + plain); // expect: 9
    println(grid); // expect: [[1.0, 2.0], [3.0]]
    int[][][] cube = new int[2][3][4];
    cube[1][2][3]++;
    println(cube.length + " " + cube[1].length + " " + cube[1][2]); // expect: 2 3 [0, 0, 0, 1]
    println(new string[2][]); // expect: [null, null]
    println(new long[] {1, 2}[1]); // expect: 2
    println(xs == same && xs != doubled(xs)); // expect: true
}
