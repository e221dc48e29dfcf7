/*
 * Min-plus products, for a file that has defined Lanes and its operations. A tile of the result
 * stays in registers while the depth is passed; four Lanes fill half of AVX2's.
 */
#ifndef CORE_REPEAT_KERNEL_PRODUCT_H
#define CORE_REPEAT_KERNEL_PRODUCT_H

enum { TILE = 4 };

#define EACH(index, count) \
    _Pragma("GCC unroll 8") for (size_t index = 0; (index) < (count); (index)++)

INLINE Cell *view_at(View view, size_t row, size_t column)
{
    return view.first + row * view.row_step + column * view.column_step;
}

INLINE Lanes lanes_relax(Lanes best, Lanes a, Lanes b)
{
    return lanes_min(best, lanes_add(a, b));
}

/* `rows` by `across` Lanes, at most TILE in all. */
INLINE void multiply_tile(const Product *product, size_t row, size_t column, size_t rows,
                          size_t across)
{
    Cell *const result = view_at(product->result, row, column);
    const Cell *left = view_at(product->left, row, 0);
    const Cell *right = view_at(product->right, 0, column);
    Lanes best[TILE];
    EACH(i, rows * across)
    best[i] = lanes_load(result + i / across * product->result.row_step + i % across * LANES);
    for (size_t h = 0; h < product->depth; h++) {
        EACH(i, rows * across)
        best[i] = lanes_relax(best[i], lanes_all(left[i / across * product->left.row_step]),
                              lanes_load(right + i % across * LANES));
        left += product->left.column_step;
        right += product->right.row_step;
    }
    EACH(i, rows * across)
    lanes_store(result + i / across * product->result.row_step + i % across * LANES, best[i]);
}

/* The last tile of a row overlaps the one before it: taking a minimum twice does no harm. */
INLINE void multiply_rows(const Product *product, size_t row, size_t rows, size_t across)
{
    const size_t last = product->columns - across * LANES;
    for (size_t column = 0; column < product->columns; column += across * LANES)
        multiply_tile(product, row, column < last ? column : last, rows, across);
}

INLINE void multiply_narrow(const Product *product)
{
    for (size_t row = 0; row < product->rows; row++) {
        Cell *const result = view_at(product->result, row, 0);
        for (size_t h = 0; h < product->depth; h++) {
            const Cell left = *view_at(product->left, row, h);
            const Cell *const right = view_at(product->right, h, 0);
            for (size_t column = 0; column < product->columns; column++)
                result[column] = cell_min(result[column], left + right[column]);
        }
    }
}

KERNEL void multiply(const Product *given)
{
    const Product product = *given;
    if (product.columns < LANES) {
        multiply_narrow(&product);
        return;
    }
    size_t row = 0;
    for (; row + TILE <= product.rows; row += TILE)
        multiply_rows(&product, row, TILE, 1);
    for (; row < product.rows; row++) {
        if (product.columns >= 2 * LANES)
            multiply_rows(&product, row, 1, 2);
        else
            multiply_rows(&product, row, 1, 1);
    }
}

/* `side` by `side` vectors, in the Lanes that start at `lane`. */
INLINE void multiply_square(const Product *product, size_t row, size_t column, size_t lane,
                            size_t side)
{
    const Cell *left = view_at(product->left, row, 0) + lane;
    const Cell *right = view_at(product->right, 0, column) + lane;
    Lanes best[TILE];
    EACH(i, side * side)
    best[i] = lanes_load(view_at(product->result, row + i / side, column + i % side) + lane);
    for (size_t h = 0; h < product->depth; h++) {
        EACH(i, side * side)
        best[i] = lanes_relax(best[i], lanes_load(left + i / side * product->left.row_step),
                              lanes_load(right + i % side * product->right.column_step));
        left += product->left.column_step;
        right += product->right.row_step;
    }
    EACH(i, side * side)
    lanes_store(view_at(product->result, row + i / side, column + i % side) + lane, best[i]);
}

INLINE void multiply_squares(const Product *product, size_t width, size_t side)
{
    const size_t last_row = product->rows - side;
    const size_t last_column = product->columns - side;
    for (size_t row = 0; row < product->rows; row += side)
        for (size_t column = 0; column < product->columns; column += side)
            for (size_t lane = 0; lane < width; lane += LANES)
                multiply_square(product, row < last_row ? row : last_row,
                                column < last_column ? column : last_column, lane, side);
}

KERNEL void multiply_vectors(const Product *given, size_t width)
{
    const Product product = *given;
    if (product.rows >= 2 && product.columns >= 2)
        multiply_squares(&product, width, 2);
    else
        multiply_squares(&product, width, 1);
}

#endif
