public void run() {
    testDeque(new ArrayDeque<Integer>());
    testDeque(new LinkedList<Integer>());
    testQueue(new PriorityQueue<Integer>(Arrays.asList(9, 4, 7, 1, 8, 2, 2, 5)));
    // Ties show whether the heap is arranged as the JDK's is.
    testQueue(new PriorityQueue<Integer>((a, b) -> a / 4 - b / 4));
}

void testDeque(Deque<Integer> deque) {
    drive(deque, 34, 700, kind -> kind < 22 ? queueCall(deque, kind) : dequeCall(deque, kind - 22));
}

void testQueue(Queue<Integer> queue) {
    drive(queue, 22, 900, kind -> queueCall(queue, kind));
}

Object queueCall(Queue<Integer> queue, int kind) {
    switch (kind) {
        case 14: return queue.poll();
        case 15: return queue.remove();
        case 16: return queue.peek();
        case 17: return queue.element();
        case 18: case 19: return queue.offer(pick(20));
        case 20: case 21: return queue.addAll(someNumbers());
        default: return collectionCall(queue, kind);
    }
}

Object dequeCall(Deque<Integer> deque, int kind) {
    Integer item = pick(20);
    switch (kind) {
        case 0: deque.addFirst(item); return deque.offerLast(item);
        case 1: deque.addLast(item); return deque.offerFirst(item);
        case 2: deque.push(item); return null;
        case 3: return deque.pop();
        case 4: return deque.removeFirst();
        case 5: return deque.removeLast();
        case 6: return deque.pollFirst() + " " + deque.pollLast();
        case 7: return deque.peekFirst() + " " + deque.peekLast();
        case 8: return deque.getFirst() + " " + deque.getLast();
        case 9: return deque.removeFirstOccurrence(item);
        case 10: return deque.removeLastOccurrence(item);
        default: return removeWhileGoing(deque.descendingIterator());
    }
}
