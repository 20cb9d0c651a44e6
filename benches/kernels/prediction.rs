// Movement prediction with objects and trigonometry, as a wave surfer does it.
class Tank {
    double x;
    double y;
    double heading;
    double speed;

    Tank(double x, double y, double heading) {
        this.x = x;
        this.y = y;
        this.heading = heading;
    }

    void steer(double direction) {
        double turn = relative(direction - heading);
        double rate = Math.PI / 180 * (10 - 0.75 * Math.abs(speed));
        heading += Math.max(-rate, Math.min(rate, turn));
        speed = Math.min(8, speed + 1);
        x += Math.sin(heading) * speed;
        y += Math.cos(heading) * speed;
    }
}

double relative(double angle) {
    while (angle > Math.PI) {
        angle -= 2 * Math.PI;
    }
    while (angle < -Math.PI) {
        angle += 2 * Math.PI;
    }
    return angle;
}

boolean isInside(double x, double y) {
    return x > 18 && x < 782 && y > 18 && y < 582;
}

long work() {
    long sum = 0;
    for (int wave = 0; wave < 5000; wave++) {
        Tank tank = new Tank(100 + wave % 600, 100 + wave * 7 % 400, wave * 0.01);
        int side = wave % 2 * 2 - 1;
        for (int tick = 0; tick < 40; tick++) {
            double direction = Math.atan2(tank.x - 400.5, tank.y - 300.5) + side * 1.4;
            int tries = 0;
            while (tries < 30 && !isInside(tank.x + Math.sin(direction) * 100, tank.y + Math.cos(direction) * 100)) {
                direction += side * 0.1;
                tries++;
            }
            tank.steer(direction);
        }
        sum += (long) Math.floor(tank.x + tank.y);
    }
    return sum;
}
