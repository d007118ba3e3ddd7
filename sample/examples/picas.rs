fn main() {
    let points = 72;
    println!("{} picas", points / 12);
}
