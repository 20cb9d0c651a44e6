int early = late; // expect error: used before it has a value
int late = 1;
int own = own + 1; // expect error: used before it has a value
turnRight(90); // expect error: move it to `main`
Turner turner = new Turner(); // expect error: takes a turn
return; // expect error: only for the inside of a function
when (fireBullet(1) != null) {} // expect error: a condition may not do

class Turner {
    Turner() {
        execute();
    }
}

void main() {}
