public void run() {
    testMap(new TreeMap<Integer, Integer>());
    testMap(new TreeMap<Integer, Integer>(Comparator.reverseOrder()));
    TreeSet<Integer> set = new TreeSet<>(someNumbers());
    drive(set, 22, 800, kind -> setCall(coin() ? set : viewOf(set), kind));
}

void testMap(TreeMap<Integer, Integer> map) {
    drive(map, 18, 900, kind -> mapCall(coin() ? map : coin() ? viewOf(map) : viewOf(viewOf(map)), kind));
}

NavigableMap<Integer, Integer> viewOf(NavigableMap<Integer, Integer> map) {
    switch (pick(4)) {
        case 0: return map.headMap(pick(40), coin());
        case 1: return map.tailMap(pick(40), coin());
        case 2: return map.subMap(pick(40), coin(), pick(40), coin());
        default: return map.descendingMap();
    }
}

NavigableSet<Integer> viewOf(NavigableSet<Integer> set) {
    switch (pick(4)) {
        case 0: return set.headSet(pick(20), coin());
        case 1: return set.tailSet(pick(20), coin());
        case 2: return set.subSet(pick(10), coin(), 8 + pick(12), coin());
        default: return set.descendingSet();
    }
}

Object mapCall(NavigableMap<Integer, Integer> map, int kind) {
    Integer key = pick(40);
    switch (kind) {
        case 0: return map.get(key) + " " + map.containsKey(key) + " " + map.size() + " " + map.isEmpty();
        case 1: return map.remove(key);
        case 2: return map.firstKey() + " " + map.lastKey();
        case 3: return map.firstEntry() + " " + map.lastEntry();
        case 4: return map.lowerKey(key) + " " + map.floorKey(key) + " " + map.ceilingKey(key) + " " + map.higherKey(key);
        case 5: return map.lowerEntry(key) + " " + map.floorEntry(key) + map.ceilingEntry(key) + map.higherEntry(key);
        case 6: return coin() ? map.pollFirstEntry() : map.pollLastEntry();
        case 7: return map.keySet() + " " + map.descendingKeySet() + map.values();
        case 8: return removeWhileGoing(map.entrySet().iterator());
        case 9: return new TreeMap<>(map).toString();
        case 10: return coin() ? map.headMap(key).toString() : map.tailMap(key).toString();
        case 11:
            if (pick(10) == 0) {
                map.clear();
            }
            return map.navigableKeySet().remove(key);
        default: return map.put(key, pick(9));
    }
}

Object setCall(NavigableSet<Integer> set, int kind) {
    Integer item = pick(20);
    switch (kind) {
        case 14: return set.first() + " " + set.last();
        case 15: return set.lower(item) + " " + set.floor(item) + " " + set.ceiling(item) + " " + set.higher(item);
        case 16: return coin() ? set.pollFirst() : set.pollLast();
        case 17: return removeWhileGoing(set.descendingIterator());
        case 18: return new PriorityQueue<>(set).poll();
        case 19: case 20: case 21: return set.addAll(someNumbers());
        default: return collectionCall(set, kind);
    }
}
