class Account {
    private int balance;
    private static int opened;

    Account() {}

    private Account(int start) {}

    private void audit() {}
}

class Savings extends Account {
    int peek() {
        return balance; // expect error: `balance` is private to the class `Account`
    }
}

void main() {
    Account account = new Account();
    account.balance = 1; // expect error: `balance` is private
    account.audit(); // expect error: `audit` is private
    println(Account.opened); // expect error: `opened` is private
    new Account(5); // expect error: `new Account` is private
}
