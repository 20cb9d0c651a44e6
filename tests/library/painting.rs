//! What `draw` and `fill` ask Robocode to paint, which a battle without a window does not show.

use crate::host;
use roboscript::compiler::api;
use roboscript::engine::vm::{HostObject, Value};

const SCRIPT: &str = "
void main() {
    Graphics2D g = getGraphics();
    g.draw(new Line2D.Double(vec(1, 2), new Point(3, 4)));
    g.fill(new Line2D.Double(1, 2, 3, 4));
    g.fill(new Rectangle2D.Double(1.5, 2, 3, 4));
    g.draw(new Ellipse2D.Double(1.5, 2, 3, 4));
    g.draw(new RoundRectangle2D.Double(1, 2, 3, 4, 5, 6));
    g.fill(new Arc2D.Double(1, 2, 3, 4, 5, 6, Arc2D.PIE));
    Path2D path = new GeneralPath();
    path.moveTo(1, 2);
    path.lineTo(3, 4);
    path.closePath();
    path.moveTo(5, 6);
    path.lineTo(7, 8);
    g.draw(path);
}";

#[test]
fn each_shape_is_painted_with_its_exact_numbers() {
    let mut calls: Vec<String> = Vec::new();
    host::run(SCRIPT, |vm, name| {
        if name == "getGraphics" {
            let ty = api::table().host_type_named("Graphics2D").unwrap().id;
            return Value::Host(HostObject {
                slot: 1,
                ty,
                identity: 1,
            });
        }
        calls.push(format!("{name} {:?}", &vm.arguments()[1..]));
        Value::Null
    });
    assert_eq!(
        calls,
        [
            "drawLine [Vec([1.0, 2.0]), Vec([3.0, 4.0])]",
            "fillRect [Rect([1.5, 2.0, 3.0, 4.0])]",
            "drawOval [Rect([1.5, 2.0, 3.0, 4.0])]",
            "drawRoundRect [Rect([1.0, 2.0, 3.0, 4.0]), Double(5.0), Double(6.0)]",
            "fillArc [Rect([1.0, 2.0, 3.0, 4.0]), Double(5.0), Double(6.0), Int(2)]",
            "drawPolyline [Sequence([Vec([1.0, 2.0]), Vec([3.0, 4.0]), Vec([1.0, 2.0])])]",
            "drawPolyline [Sequence([Vec([5.0, 6.0]), Vec([7.0, 8.0])])]",
        ]
    );
}
