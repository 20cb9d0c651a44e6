void main() {
    int[][] grid = new int[2][];
    grid[1][0] = 1; // expect runtime error: `grid[1]` is null
}
