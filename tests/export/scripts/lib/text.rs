// module
private class Hidden {
    int size = 3;
}

class Text {
    static int count;
}

Hidden make() {
    return new Hidden();
}
