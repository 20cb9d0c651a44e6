//! Garbage goes, and nothing else does.

use crate::{Host, Outcome, handler};
use roboscript::compiler::api;
use roboscript::engine::vm::{EntryPoint, HostObject, Value};

#[test]
fn cyclic_garbage_for_a_thousand_rounds_holds_steady() {
    let mut host = Host::new(
        "class Link { Link next; List<Link> all = new List<>(); func() -> Link self; double[] load = new double[40]; }
         static Link kept;
         void main() {
             for (int i = 0; i < 20; i++) {
                 Link a = new Link(), b = new Link();
                 a.next = b; b.next = a; a.all.add(a); b.self = () -> b;
                 kept = a;
             }
         }",
    );
    let mut sizes = Vec::new();
    for _ in 0..1_000 {
        host.round().unwrap();
        sizes.push(host.vm.heap_bytes());
    }
    // The rounds make about 18 MiB in all.
    assert!(
        sizes[999] < 1 << 20 && sizes[999] <= sizes[200] + sizes[200] / 10,
        "{} then {}",
        sizes[200],
        sizes[999]
    );
}

/// Large enough that marking takes many steps, between which objects move from place to place.
#[test]
fn objects_that_move_while_the_collector_marks_survive() {
    let mut host = Host::new(
        "class Box { int value; Box inner; Box(int value) { this.value = value; } }
         void main() {
             int count = 6000;
             Box[] array = new Box[count];
             List<Box> list = new List<>();
             Map<int, Box> map = new Map<>();
             for (int i = 0; i < count; i++) {
                 array[i] = new Box(1); array[i].inner = new Box(2); list.add(new Box(3)); map[i] = new Box(4);
             }
             for (int step = 0; step < 20000; step++) {
                 int i = step * 7919 % count, j = step * 4801 % count;
                 Box moved = array[i].inner;
                 array[i].inner = list[j];
                 list[j] = map.remove(i);
                 map[i] = moved;
                 moved = array[i]; array[i] = array[j]; array[j] = moved;
                 if (step % 500 == 0) { Collections.reverse(list); list.add(list.remove(0)); }
                 double[] garbage = new double[step % 200];
                 new Box(-100);
             }
             int sum = 0;
             for (int i = 0; i < count; i++) sum += array[i].value + array[i].inner.value + list[i].value + map[i].value;
             println(sum);
         }",
    );
    assert_eq!(host.round().unwrap(), ["60000"]);
}

#[test]
fn the_host_learns_once_of_each_object_that_was_dropped() {
    let mut host =
        Host::new("HitWallEvent last; void main() {} void onHitWall(HitWallEvent e) { last = e; }");
    host.round().unwrap();
    let ty = api::table().host_type_named("HitWallEvent").unwrap().id;
    for slot in 0..3 {
        host.vm
            .enter(
                handler("onHitWall"),
                Value::Host(HostObject {
                    slot,
                    ty,
                    identity: slot.into(),
                }),
            )
            .unwrap();
        assert!(matches!(host.resume(), Outcome::Finished));
    }
    assert_eq!(host.vm.take_dropped_objects(true), [0, 1]);
    host.enter(EntryPoint::Startup);
    assert_eq!(host.vm.take_dropped_objects(true), [2]);
}
