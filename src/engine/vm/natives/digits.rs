//! The decimal digits of a `float` or a `double`.

/// A number that is not negative, as 0.DIGITS times ten to the power `point`.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    ascii: [u8; 24],
    pub count: usize,
    pub point: i32,
}

impl Digits {
    /// The fewest digits that tell the number from its neighbours.
    pub fn shortest(number: f64, is_float: bool) -> Digits {
        let mut buffer = ryu::Buffer::new();
        let digits = Digits::read(if is_float {
            buffer.format_finite(number as f32)
        } else {
            buffer.format_finite(number)
        });
        // Java always shows two digits. The second matters only for the tiniest numbers: 4.9E-324.
        let is_tiny = if is_float {
            (number as f32).is_subnormal()
        } else {
            number.is_subnormal()
        };
        if is_tiny && digits.count == 1 {
            Digits::read(&format!("{number:.1e}"))
        } else {
            digits
        }
    }

    fn read(text: &str) -> Digits {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let whole_digits = mantissa.find('.').unwrap_or(mantissa.len()) as i32;
        let mut digits = Digits {
            ascii: [b'0'; 24],
            count: 0,
            point: whole_digits + exponent.parse().unwrap_or(0),
        };
        for digit in mantissa
            .trim_end_matches(['0', '.'])
            .bytes()
            .filter(u8::is_ascii_digit)
        {
            if digits.count == 0 && digit == b'0' {
                digits.point -= 1;
            } else {
                digits.ascii[digits.count] = digit;
                digits.count += 1;
            }
        }
        digits
    }

    /// Place 0 is the first digit, and there are zeros on both sides.
    pub fn at(&self, place: i32) -> u8 {
        usize::try_from(place)
            .ok()
            .filter(|&place| place < self.count)
            .map_or(b'0', |place| self.ascii[place])
    }

    /// Keeps the digits before this place, rounding half up.
    pub fn round(&mut self, place: i32) {
        let rounds_up = self.at(place) >= b'5';
        self.count = self.count.min(place.max(0) as usize);
        if !rounds_up {
            return;
        }
        match self.ascii[..self.count]
            .iter()
            .rposition(|&digit| digit != b'9')
        {
            Some(last) => (self.ascii[last], self.count) = (self.ascii[last] + 1, last + 1),
            None => (self.ascii[0], self.count, self.point) = (b'1', 1, self.point + 1),
        }
    }
}
