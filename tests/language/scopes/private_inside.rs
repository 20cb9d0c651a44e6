class Account {
    private int balance = 5;
    private static int opened;

    private Account() {
        opened++;
    }

    static Account open() {
        return new Account();
    }

    private int secret() {
        return balance;
    }

    int compare(Account other) {
        return other.secret() + other.balance + opened;
    }
}

void main() {
    println(Account.open().compare(Account.open())); // expect: 12
}
