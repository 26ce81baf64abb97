type sign = Bot | Neg | Zero | Pos | Top
